# Other people's files. Tests that read them are skipped where the folder is absent.
shared_data = meson.project_source_root() / '../shared/data'
test_data = meson.current_source_dir() / 'data'
test_env = {'EQC_TEST_DATA': test_data, 'EQC_SHARED_DATA': shared_data}

glib_dep = dependency('glib-2.0', required: false)

subdir('thermo')
subdir('libeqc')
subdir('names')
subdir('network')
subdir('transport')
subdir('bench')
if not has_gobject
  subdir_done()
endif

# The built library, as an interpreter finds it.
library_folder = meson.project_build_root() / 'eqc-gir'
binding_env = test_env + {
  'EQC_BUILD': meson.project_build_root(),
  'EQC_COMMAND': library_folder / 'cli/eqc',
  'G_DEBUG': 'fatal-criticals',
  'GI_TYPELIB_PATH': library_folder,
  'LD_LIBRARY_PATH': library_folder,
  'MPLBACKEND': 'agg',
  'PYTHONDONTWRITEBYTECODE': '1',
  'PYTHONPATH': python_path,
}
if get_option('b_sanitize') != 'none'
  binding_env += {'EQC_SANITIZED': '1'}
endif

subdir('files')
subdir('gobject')
subdir('install')
subdir('fuzz')
if has_typelib
  subdir('gjs')
endif
if has_vala
  subdir('vala')
endif

# Meson's own interpreter is the system's, which has gi even where the first python3 does not.
test_python = import('python').find_installation(
  modules: ['gi', 'hypothesis', 'matplotlib', 'numpy', 'pandas', 'pytest'],
  required: false,
)
pytest_folders = ['cea', 'cli']
if has_typelib
  pytest_folders += ['api', 'docs', 'examples', 'files', 'install', 'network', 'python', 'rockets', 'transport', 'tubes', 'validation']
endif
foreach folder : test_python.found() ? pytest_folders : []
  test(
    folder,
    test_python,
    args: [
      ['-m', 'pytest', '--quiet', meson.current_source_dir() / folder],
      '--junitxml=' + meson.current_build_dir() / 'reports' / folder + '.xml',
    ],
    env: binding_env,
    suite: folder,
    priority: folder == 'install' ? 1 : 0, # it is the longest
    timeout: 3000,
  )
endforeach
