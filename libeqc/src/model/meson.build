core_sources += files(
  'breakpoints.c',
  'feed.c',
  'inputs.c',
  'processes.c',
  'quantities.c',
  'system.c',
  'system_query.c',
)
