core_sources += files(
  'arguments.c',
  'blend.c',
  'certify.c',
  'equilibrium.c',
  'flow.c',
  'products.c',
  'recipe.c',
  'review.c',
  'solve.c',
  'system.c',
  'transport.c',
  'workspace.c',
)
