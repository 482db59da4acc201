python_path = meson.current_source_dir()
meson.add_devenv({'PYTHONPATH': python_path}, method: 'prepend')

if not has_typelib or not python.found()
  subdir_done()
endif

# Under Python's own prefix, ask Python: Meson 1.0 picks a folder that Debian's does not search.
own_paths = run_command(
  python,
  ['-c', 'import sysconfig as s; print(s.get_path("data"), s.get_path("purelib"), sep="\\n")'],
  check: true,
).stdout().split('\n')
asks_python = not in_wheel and get_option('python.purelibdir') == '' and own_paths[0] == get_option('prefix')
packages_dir = asks_python ? own_paths[1] : python.get_install_dir()

foreach package : ['eqc', 'pyeq']
  install_subdir(package, install_dir: packages_dir, exclude_directories: '__pycache__')
endforeach

# Lets `import eqc` work under any prefix, with no environment variable. Relative to the package.
configure_file(
  input: 'location.json.in',
  output: '_location.json',
  configuration: {
    'LIBRARY': in_wheel ? '_bundled' : get_option('prefix') / library_dir,
    'TYPELIB': in_wheel ? '_bundled' : get_option('prefix') / typelib_dir,
  },
  install_dir: packages_dir / 'eqc',
)

if in_wheel
  install_data(glenn_notices, install_dir: library_dir / 'nasa-glenn')
endif
