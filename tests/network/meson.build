if glib_dep.found()
  program = executable('test-solutes', 'test_solutes.c', dependencies: [eqc_dep, glib_dep])
  test('solutes', program, protocol: 'tap', args: '--tap', suite: ['network', 'libeqc'])
endif
