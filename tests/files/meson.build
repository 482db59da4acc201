foreach name : ['encodings', 'faults', 'forms', 'limits']
  test(
    'files-' + name,
    executable('test-' + name, name + '.c', dependencies: eqc_gir_dep),
    protocol: 'tap',
    args: '--tap',
    env: test_env,
    suite: 'files',
    timeout: 300,
  )
endforeach
