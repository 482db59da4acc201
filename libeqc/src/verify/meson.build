core_sources += files(
  'certificate.c',
  'flow_certificate.c',
  'flow_laws.c',
  'lagrangian.c',
  'neighbours.c',
  'station_state.c',
  'tube_laws.c',
)
