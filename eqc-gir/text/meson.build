# What both the library and the command need in order to read text.
text_dep = declare_dependency(
  link_with: static_library(
    'eqc-text',
    'encoding.c',
    'runs.c',
    'unit_table.c',
    dependencies: gio_dep,
    gnu_symbol_visibility: 'hidden',
    pic: true,
  ),
)
