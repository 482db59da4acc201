# Built here too, so that the compiler's warnings and the linter reach them.
executable('core-caller', 'callers/core.c', dependencies: eqc_dep)
executable('gobject-caller', 'callers/gobject.c', dependencies: eqc_gir_dep)
