gnome = import('gnome')
gio_dep = dependency('gio-2.0', version: '>= 2.74')
json_glib_dep = dependency('json-glib-1.0', version: '>= 1.6')
yaml_dep = dependency('yaml-0.1')

subdir('include/eqc-gir')
subdir('text')
subdir('src/files')

# The sources that hold public functions, and so documentation.
annotated_sources = files(
  'src/atmosphere.c',
  'src/batch/batch.c',
  'src/batch/feed_table.c',
  'src/batch/feed_figures.c',
  'src/batch/inputs.c',
  'src/batch/notes.c',
  'src/batch/other_gases.c',
  'src/batch/results.c',
  'src/batch/rows.c',
  'src/certificate.c',
  'src/database.c',
  'src/error.c',
  'src/flow.c',
  'src/formula.c',
  'src/mixture.c',
  'src/mixture_choice.c',
  'src/network.c',
  'src/note.c',
  'src/reactants.c',
  'src/reactants_lookup.c',
  'src/solver.c',
  'src/solver_async.c',
  'src/solver_flows.c',
  'src/solver_states.c',
  'src/solver_tubes.c',
  'src/state.c',
  'src/state_text.c',
  'src/substance.c',
  'src/tables.c',
  'src/verify.c',
  'src/version.c',
)
internal_sources = species_file_sources + files(
  'src/batch/diagnosis.c',
  'src/batch/memory.c',
  'src/batch/request.c',
  'src/batch/resolved_feed.c',
  'src/batch/review.c',
  'src/batch/runner.c',
  'src/batch/signature.c',
  'src/batch/solve.c',
  'src/database_notes.c',
  'src/links.c',
  'src/notation.c',
  'src/saved_database.c',
  'src/shared_catalog.c',
)

python = import('python').find_installation(required: get_option('python'))

# In a wheel the library lies inside the Python package, and the command has its own copy.
library_dir = in_wheel ? python.get_install_dir() / 'eqc/_bundled' : get_option('libdir')
typelib_dir = in_wheel ? library_dir : library_dir / 'girepository-1.0'
command_dir = get_option('bindir')
command_rpath = in_wheel or get_option('prefix') == '/usr' ? '' : get_option('prefix') / library_dir

gir_include = include_directories('include')
gir_library = {
  'sources': [annotated_sources, internal_sources, enum_types],
  'include_directories': [gir_include, 'include/eqc-gir'], # the second for enum-types.c
  'c_args': ['-D_DEFAULT_SOURCE', '-DEQC_VERSION="@0@"'.format(meson.project_version())],
  'dependencies': [in_wheel ? eqc_static_dep : eqc_dep, gio_dep, json_glib_dep, text_dep, yaml_dep],
  'gnu_symbol_visibility': 'hidden',
}
if in_wheel
  libeqc_gir = shared_library('eqc-gir-1.0', kwargs: gir_library, install: true, install_dir: library_dir)
  linked_gir = static_library('eqc-gir-bundled', kwargs: gir_library)
else
  libeqc_gir = both_libraries(
    'eqc-gir-1.0',
    kwargs: gir_library,
    version: meson.project_version(),
    install: true,
    install_rpath: command_rpath,
  )
  linked_gir = libeqc_gir
endif
eqc_gir_dep = declare_dependency(
  link_with: linked_gir,
  include_directories: gir_include,
  sources: enum_types[1],
  dependencies: [gio_dep, libm],
)
meson.override_dependency('eqc-gir-1.0', eqc_gir_dep)

if not in_wheel
  install_headers('include/eqc-gir.h', subdir: 'eqc-1.0')
  install_headers(gir_headers, subdir: 'eqc-1.0/eqc-gir')
  pkgconfig.generate(
    libeqc_gir,
    description: 'Chemical equilibrium, as GObject classes',
    subdirs: 'eqc-1.0',
    requires: 'gio-2.0',
    variables: {
      'girdir': '${prefix}' / get_option('datadir') / 'gir-1.0',
      'typelibdir': '${prefix}' / typelib_dir,
      'vapidir': '${prefix}' / get_option('datadir') / 'vala/vapi',
    },
  )
endif

has_typelib = find_program('g-ir-scanner', required: get_option('introspection')).found()
has_vapi = has_typelib and not in_wheel and find_program('vapigen', required: get_option('vapi')).found()
if has_typelib
  gir = gnome.generate_gir(
    libeqc_gir,
    sources: [gir_headers, annotated_sources, enum_types],
    namespace: 'Eqc',
    nsversion: '1.0',
    header: 'eqc-gir.h',
    export_packages: 'eqc-gir-1.0',
    includes: 'Gio-2.0',
    fatal_warnings: true,
    extra_args: ['--warn-all', '--quiet'],
    install: true,
    install_gir: not in_wheel,
    install_dir_typelib: typelib_dir,
  )
endif
if has_vapi
  eqc_vapi_dep = gnome.generate_vapi(
    'eqc-gir-1.0',
    sources: gir[0],
    packages: 'gio-2.0',
    metadata_dirs: meson.current_source_dir(),
    install: true,
  )
endif

add_languages('cpp', native: false)
subdir('cli')
subdir('python')

# What `./dev run` builds.
alias_target('product', libeqc_gir, eqc_command, stand_in_command, has_typelib ? gir : [])
