# Each is built where its tools are installed. tests/examples runs them.
executable('shock_tube', 'c/shock_tube.c', dependencies: eqc_dep)

if meson.is_cross_build()
  subdir_done()
endif

mpi_dep = dependency('mpi', language: 'c', required: false, include_type: 'system')
if mpi_dep.found()
  executable('mpi_table', 'c/mpi_table.c', dependencies: [eqc_dep, mpi_dep])
endif

if add_languages('fortran', native: false, required: false)
  executable('fortran_air', fortran_module, 'fortran/air.f90', link_with: libeqc)
endif

if has_vala
  gtk_dep = dependency('gtk4', required: false)
  if gtk_dep.found()
    executable(
      'composition',
      'vala/composition.vala',
      'vala/chart.vala',
      'vala/gas.vala',
      c_args: '-w', # valac wrote this C
      dependencies: [eqc_gir_dep, eqc_vapi_dep, gtk_dep, dependency('pangocairo')],
    )
  endif
endif
