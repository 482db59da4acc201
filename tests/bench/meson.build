# bench.py loads these. They are built with the tests so that they never go stale.
shared_module('bench-loops', 'loops.c', 'arithmetic.c', name_prefix: '', name_suffix: 'so', dependencies: eqc_dep)

gio_dep = dependency('gio-2.0', required: false)
if gio_dep.found()
  executable('bare-glib', 'bare_glib.c', dependencies: gio_dep)
endif
