core_sources += files(
  'atmosphere.c',
  'detonation.c',
  'flow.c',
  'isentrope.c',
  'oblique.c',
  'shock.c',
  'sonic.c',
  'stream.c',
)
