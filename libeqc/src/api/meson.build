core_sources += files(
  'solve.c',
  'workspace.c',
)
