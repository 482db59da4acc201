species_file_sources = files(
  '../../text/encoding.c',
  '../../text/unit_table.c',
  'cantera.c',
  'cantera_phases.c',
  'cantera_thermo.c',
  'decode.c',
  'species_file.c',
  'yaml_tree.c',
)
