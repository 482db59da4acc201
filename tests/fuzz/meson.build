# libFuzzer targets, which `./dev fuzz NAME SECONDS` builds and runs.
thermo_dep = declare_dependency(include_directories: thermo_include, link_with: thermo)
fuzzers = {
  'chemkin': thermo_dep,
  'deck': cli_cea_dep,
  'glenn': thermo_dep,
  'names': eqc_gir_dep,
  'network': eqc_gir_dep,
  'option_values': cli_parsers_dep,
  'reactants': eqc_gir_dep,
  'table': cli_parsers_dep,
  'transport': eqc_static_dep,
  'yaml': eqc_gir_dep,
}
foreach name, parser : fuzzers
  if '-fsanitize=fuzzer-no-link' in get_option('c_args')
    executable(
      'fuzz-' + name,
      name + '.c',
      dependencies: [parser, glib_dep],
      link_args: '-fsanitize=fuzzer',
    )
  else
    # Compiled all the same, so that it keeps up with the library and is linted.
    static_library('harness-' + name, name + '.c', dependencies: [parser, glib_dep])
  endif
endforeach
