core_sources += files(
  'gas.c',
  'positive_sums.c',
  'reactions.c',
  'read.c',
  'solutes.c',
  'solve.c',
  'tableau.c',
)
