if not glib_dep.found()
  subdir_done()
endif

foreach name : ['feeds', 'formulas', 'products', 'reviews']
  program = executable('test-' + name, 'test_@0@.c'.format(name), dependencies: [eqc_dep, glib_dep])
  test(name, program, protocol: 'tap', args: '--tap', suite: ['names', 'libeqc'])
endforeach
