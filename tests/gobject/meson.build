foreach name : ['batch', 'lifetimes']
  test(
    'gobject-' + name,
    executable('test-' + name, 'test_@0@.c'.format(name), dependencies: eqc_gir_dep),
    protocol: 'tap',
    args: '--tap',
    env: test_env,
    suite: 'gobject',
    timeout: 120,
  )
endforeach
