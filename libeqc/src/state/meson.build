core_sources += files(
  'outputs.c',
  'solution.c',
)
