core_sources += files(
  'block.c',
  'notes/findings.c',
  'notes/reactant_temperatures.c',
  'notes/wording.c',
  'outputs.c',
  'solution.c',
)
sources_for_each_isa += files('row_notes.c', 'writer.c')
subdir('transport')
