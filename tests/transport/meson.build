if glib_dep.found()
  program = executable('test-transport', 'test_core.c', dependencies: [eqc_dep, glib_dep])
  test('transport-core', program, protocol: 'tap', args: '--tap', suite: ['transport', 'libeqc'])
endif
