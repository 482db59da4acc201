core_headers = thermo_headers + files(
  'eqc/certificate.h',
  'eqc/eqc.h',
  'eqc/equilibrium.h',
  'eqc/feed.h',
  'eqc/flow.h',
  'eqc/names.h',
  'eqc/review.h',
  'eqc/solutes.h',
  'eqc/solve.h',
  'eqc/system.h',
  'eqc/tables.h',
  'eqc/workspace.h',
)
