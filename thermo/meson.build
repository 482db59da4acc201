thermo_include = include_directories('include')
thermo_headers = files(
  'include/eqc/catalog.h',
  'include/eqc/macros.h',
  'include/eqc/mechanism.h',
  'include/eqc/notes.h',
  'include/eqc/species.h',
  'include/eqc/status.h',
)

glenn_notices = files('data/LICENSE', 'data/NOTICE')

thermo_sources = files(
  'src/add.c',
  'src/addition.c',
  'src/catalog.c',
  'src/elements.c',
  'src/find.c',
  'src/guess_phase.c',
  'src/merge.c',
  'src/name_index.c',
  'src/read_chemkin.c',
  'src/read_declarations.c',
  'src/read_glenn.c',
  'src/read_species.c',
  'src/reader.c',
  'src/record.c',
  'src/repeated_names.c',
  'src/select.c',
  'src/species.c',
  'src/status.c',
  'src/suggest.c',
  'src/text.c',
  'src/twins.c',
  'transport/catalog_transport.c',
  'transport/read_transport.c',
)

species_table = custom_target(
  input: ['data/nasa-glenn.txt', 'data/propellants.txt'],
  output: 'nasa-glenn.c',
  command: [find_program('tools/compile_table.py'), '@OUTPUT@', '@INPUT@'],
)

transport_table = custom_target(
  input: 'data/nasa-transport.txt',
  output: 'nasa-transport.c',
  command: [find_program('tools/compile_transport.py'), '@INPUT@', '@OUTPUT@'],
)

# Part of libeqc, so that a program links one library.
thermo = static_library(
  'eqc-thermo',
  thermo_sources,
  species_table,
  transport_table,
  include_directories: [thermo_include, 'src'],
  c_args: core_args,
  gnu_symbol_visibility: 'hidden',
  dependencies: libm,
  pic: true,
)

foreach table : ['table', 'transport']
  executable(
    'write-' + table,
    'tools/write_@0@.c'.format(table),
    link_with: thermo,
    include_directories: [thermo_include, 'src'],
    dependencies: libm,
    build_by_default: false,
  )
endforeach
