core_sources += files('block.c', 'outputs.c', 'solution.c')
sources_for_each_isa += files('row_notes.c', 'writer.c')
