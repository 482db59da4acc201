core_sources += files(
  'exact_sum.c',
  'integer_scaling.c',
  'root.c',
)
