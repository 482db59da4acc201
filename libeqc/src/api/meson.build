core_sources += files(
  'arguments.c',
  'blend.c',
  'certify.c',
  'flow.c',
  'solve.c',
  'system.c',
  'workspace.c',
)
