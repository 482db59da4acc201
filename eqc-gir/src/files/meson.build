species_file_sources = files(
  'cantera.c',
  'cantera_files.c',
  'cantera_members.c',
  'cantera_phases.c',
  'cantera_species.c',
  'cantera_thermo.c',
  'cantera_units.c',
  'decode.c',
  'scratch.c',
  'species_file.c',
  'yaml_tree.c',
)
