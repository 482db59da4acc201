gir_headers = files(
  'atmosphere.h',
  'batch.h',
  'certificate.h',
  'database.h',
  'enums.h',
  'error.h',
  'flow.h',
  'formula.h',
  'mixture.h',
  'network.h',
  'note.h',
  'reactants.h',
  'solver.h',
  'state.h',
  'substance.h',
  'tables.h',
  'version.h',
)

enum_types = gnome.mkenums_simple(
  'enum-types',
  sources: ['enums.h', 'error.h'],
  header_prefix: '#include <eqc-gir/enums.h>\n#include <eqc-gir/error.h>',
  decorator: 'EQC_PUBLIC',
  install_header: not in_wheel,
  install_dir: get_option('includedir') / 'eqc-1.0/eqc-gir',
)
