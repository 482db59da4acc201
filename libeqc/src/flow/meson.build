core_sources += files(
  'atmosphere.c',
  'best_ratio.c',
  'chamber.c',
  'detonation.c',
  'exit.c',
  'isentrope.c',
  'oblique.c',
  'processes.c',
  'shock.c',
  'sonic.c',
  'stream.c',
)
