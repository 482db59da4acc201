# Paths are relative where they can be, so that an install may be moved.
library_to_prefix = ''
foreach part : get_option('libdir').split('/')
  library_to_prefix += '/..'
endforeach
found_prefix = get_option('libdir').startswith('/') ? get_option('prefix') : '${_eqc_libraries}' + library_to_prefix

foreach name : ['eqc-config.cmake', 'eqc-config-version.cmake']
  configure_file(
    input: name + '.in',
    output: name,
    configuration: {
      'HEADERS': found_prefix / get_option('includedir') / 'eqc-1.0',
      'POINTER_SIZE': cc.sizeof('void *'),
      'VERSION': meson.project_version(),
    },
    install_dir: get_option('libdir') / 'cmake/eqc',
  )
endforeach
