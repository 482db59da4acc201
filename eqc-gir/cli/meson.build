subdir('parse')
subdir('cea')

# Only <charconv> is used, and loading all of the C++ library would add a quarter to a short run.
static_runtime = meson.get_compiler('cpp').get_supported_link_arguments(
  get_option('b_sanitize') == 'none' ? ['-static-libstdc++', '-static-libgcc'] : [],
)

eqc_command = executable(
  'eqc',
  'arguments.c',
  'batch/batch.c',
  'batch/chunk.c',
  'batch/pipeline.c',
  'batch/progress.c',
  'cea/command.c',
  'cea/run.c',
  'chemistry.c',
  'conditions.c',
  'help.c',
  'main.c',
  'measures.c',
  'network/network.c',
  'network/starts.c',
  'network/write.c',
  'notes.c',
  'options.c',
  'plot/chart.c',
  'plot/image.c',
  'plot/plot.c',
  'problem.c',
  'species.c',
  'sweep.c',
  'variables.c',
  'write/csv.c',
  'write/grid.c',
  'write/json.c',
  'write/output.c',
  'write/performance.c',
  'write/reactants.c',
  'write/report.c',
  'write/summary.c',
  'write/table.c',
  c_args: '-D_XOPEN_SOURCE=700',
  dependencies: [eqc_gir_dep, cli_cea_dep, text_dep, json_glib_dep],
  link_args: static_runtime,
  install: true,
  install_dir: command_dir,
  install_rpath: command_rpath,
)

stand_in_command = executable(
  'eqc-cea',
  'cea/run.c',
  'cea/stand_in.c',
  'write/output.c',
  c_args: '-D_XOPEN_SOURCE=700',
  dependencies: cli_cea_dep,
  link_args: static_runtime,
  install: true,
  install_dir: command_dir,
  install_rpath: command_rpath,
)

# The page takes its help from the library, so a cross build has one only with an exe_wrapper.
if not in_wheel and meson.can_run_host_binaries()
  custom_target(
    input: 'eqc.1.in',
    output: 'eqc.1',
    command: [executable('write-man-page', 'write_man_page.c', 'options.c', dependencies: eqc_gir_dep), '@INPUT@'],
    capture: true,
    install: true,
    install_dir: get_option('mandir') / 'man1',
  )
endif
