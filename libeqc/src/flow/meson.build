core_sources += files(
  'atmosphere.c',
  'detonation.c',
  'isentrope.c',
  'oblique.c',
  'processes.c',
  'shock.c',
  'sonic.c',
  'stream.c',
)
