gi_docgen = find_program('gi-docgen', required: get_option('docs'))
if not gi_docgen.found()
  subdir_done()
endif

reference_settings = configure_file(
  input: 'eqc.toml.in',
  output: 'eqc.toml',
  configuration: {'VERSION': meson.project_version()},
)

custom_target(
  'reference',
  input: gir[0],
  output: 'eqc-1.0',
  command: [
    [gi_docgen, 'generate', '--quiet', '--fatal-warnings', '--no-namespace-dir'],
    ['--config', reference_settings, '--output-dir', '@OUTPUT@', '@INPUT@'],
  ],
  install: true,
  install_dir: get_option('datadir') / 'doc',
)

test(
  'reference-is-complete',
  gi_docgen,
  args: ['check', '--fatal-warnings', '--config', reference_settings, gir[0]],
  suite: 'docs',
)
