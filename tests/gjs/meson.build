gjs = find_program('gjs', required: false)
gjs_env = binding_env + {'G_DEBUG': 'fatal-warnings', 'G_SLICE': 'always-malloc'}

# GJS frees everything as it ends, so LeakSanitizer then fails a test that leaked anything.
leak_sanitizer = run_command(cc.cmd_array(), '-print-file-name=liblsan.so', check: false).stdout().strip()
if import('fs').is_absolute(leak_sanitizer) and get_option('b_sanitize') == 'none'
  gjs_env += {'LD_PRELOAD': leak_sanitizer, 'LSAN_OPTIONS': 'allocator_may_return_null=1'}
endif

foreach name : gjs.found() ? ['batches', 'errors', 'flows', 'properties', 'species', 'states'] : []
  test(
    'gjs-' + name,
    gjs,
    args: ['-m', files('test_@0@.js'.format(name))],
    env: gjs_env,
    protocol: 'tap',
    suite: 'gjs',
    timeout: 600,
  )
endforeach
