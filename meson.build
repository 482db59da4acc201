project(
  'eqc',
  'c',
  version: '1.1.0',
  license: 'MIT AND Apache-2.0',
  meson_version: '>= 1.0.0',
  default_options: ['c_std=c11', 'cpp_std=c++17', 'warning_level=2', 'buildtype=release'],
)

cc = meson.get_compiler('c')
libm = cc.find_library('m', required: false)
pkgconfig = import('pkgconfig')

add_project_arguments(
  cc.get_supported_arguments('-Wshadow', '-Wmissing-prototypes', '-Wstrict-prototypes', '-Wvla'),
  language: 'c',
)
# Exact sums need every rounding to happen where it is written.
core_args = ['-DEQC_BUILDING', '-ffp-contract=off', '-fno-math-errno']

subdir('thermo')
subdir('libeqc')
has_gobject = dependency('gio-2.0', required: get_option('gobject')).found()
if has_gobject
  subdir('eqc-gir')
  if has_typelib
    subdir('docs/reference')
  endif
endif
if get_option('tests') and not meson.is_subproject()
  has_vala = has_gobject and has_vapi and add_languages('vala', native: false, required: false)
  subdir('examples')
  subdir('tests')
endif
