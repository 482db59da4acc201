core_sources += files(
  'exact_sum.c',
  'integer_scaling.c',
  'peak.c',
  'root.c',
)
