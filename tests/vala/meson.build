# LeakSanitizer fails the program at its end if anything leaked.
leak_check = get_option('b_sanitize') == 'none' ? cc.get_supported_link_arguments('-fsanitize=leak') : []

test(
  'vala',
  executable(
    'test-vala',
    'batches.vala',
    'concurrency.vala',
    'errors.vala',
    'flows.vala',
    'harness.vala',
    'species.vala',
    'states.vala',
    c_args: '-w', # valac wrote this C
    link_args: leak_check,
    dependencies: [eqc_gir_dep, eqc_vapi_dep],
  ),
  args: '--tap',
  env: test_env + {'G_SLICE': 'always-malloc'},
  protocol: 'tap',
  suite: 'vala',
  timeout: 600,
)
