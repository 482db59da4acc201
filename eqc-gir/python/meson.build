python_path = meson.current_source_dir()
meson.add_devenv({'PYTHONPATH': python_path}, method: 'prepend')

if not has_typelib or not python.found()
  subdir_done()
endif

foreach package : ['eqc', 'pyeq']
  install_subdir(package, install_dir: python.get_install_dir(), exclude_directories: '__pycache__')
endforeach

# Lets `import eqc` work under any prefix, with no environment variable. Relative to the package.
configure_file(
  input: 'location.json.in',
  output: '_location.json',
  configuration: {
    'LIBRARY': in_wheel ? '_bundled' : get_option('prefix') / library_dir,
    'TYPELIB': in_wheel ? '_bundled' : get_option('prefix') / typelib_dir,
  },
  install_dir: python.get_install_dir() / 'eqc',
)

if in_wheel
  install_data(glenn_notices, install_dir: library_dir / 'nasa-glenn')
endif
