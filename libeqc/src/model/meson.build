core_sources += files(
  'breakpoints.c',
  'feed.c',
  'formula.c',
  'inputs.c',
  'lists.c',
  'named_sets.c',
  'notation.c',
  'note_kinds.c',
  'processes.c',
  'quantities.c',
  'system.c',
  'system_query.c',
)
