# Compiled modules differ between compilers, so the source is what is installed.
fortran_module = custom_target(
  input: 'eqc.f90.in',
  output: 'eqc.f90',
  command: [
    find_program('write_module.py'),
    '@INPUT@',
    '@OUTPUT@',
    cc.cmd_array(),
    '-I' + meson.project_source_root() / 'libeqc/include',
    '-I' + meson.project_source_root() / 'thermo/include',
  ],
  depend_files: [core_headers, files('declarations.py')],
  install: true,
  install_dir: get_option('includedir') / 'eqc-1.0',
)
