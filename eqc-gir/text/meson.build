# What both the library and the command need in order to read text.
text_dep = declare_dependency(
  link_with: static_library(
    'eqc-text',
    'encoding.c',
    'unit_table.c',
    gnu_symbol_visibility: 'hidden',
    pic: true,
  ),
)
