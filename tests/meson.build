# Other people's files. Tests that read them are skipped where the folder is absent.
shared_data = meson.project_source_root() / '../shared/data'
test_data = meson.current_source_dir() / 'data'
test_env = {'EQC_TEST_DATA': test_data, 'EQC_SHARED_DATA': shared_data}

glib_dep = dependency('glib-2.0', required: false)

subdir('thermo')
subdir('libeqc')
subdir('bench')
