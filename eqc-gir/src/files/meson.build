species_file_sources = files(
  'cantera.c',
  'cantera_phases.c',
  'cantera_thermo.c',
  'decode.c',
  'species_file.c',
  'yaml_tree.c',
)
