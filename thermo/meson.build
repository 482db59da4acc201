thermo_include = include_directories('include')
thermo_headers = files(
  'include/eqc/catalog.h',
  'include/eqc/macros.h',
  'include/eqc/notes.h',
  'include/eqc/species.h',
  'include/eqc/status.h',
)

glenn_notices = files('data/LICENSE', 'data/NOTICE')

reader_sources = files(
  'src/elements.c',
  'src/read_chemkin.c',
  'src/read_glenn.c',
  'src/read_species.c',
  'src/reader.c',
  'src/record.c',
  'src/species.c',
  'src/status.c',
  'src/text.c',
)

species_table = custom_target(
  input: 'data/nasa-glenn.txt',
  output: 'nasa-glenn.c',
  command: [find_program('tools/compile_table.py'), '@INPUT@', '@OUTPUT@'],
)

# Part of libeqc, so that a program links one library.
thermo = static_library(
  'eqc-thermo',
  reader_sources,
  'src/catalog.c',
  'src/find.c',
  species_table,
  include_directories: [thermo_include, 'src'],
  c_args: core_args,
  gnu_symbol_visibility: 'hidden',
  dependencies: libm,
  pic: true,
)

write_table = executable(
  'write-table',
  'tools/write_table.c',
  objects: thermo.extract_objects(reader_sources),
  include_directories: [thermo_include, 'src'],
  dependencies: libm,
  build_by_default: false,
)
