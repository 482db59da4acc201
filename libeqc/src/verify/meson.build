core_sources += files(
  'certificate.c',
  'lagrangian.c',
)
