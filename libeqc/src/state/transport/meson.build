core_sources += files('charged_data.c', 'curve.c', 'matching.c', 'model.c')
sources_for_each_isa += files('transport.c')
