/* Names that stand for several products. */
#ifndef EQC_NAMED_SETS_H
#define EQC_NAMED_SETS_H

/* The names in the set that has this name, in any case, with NULL after the last; or NULL. */
const char *const *eqc_named_set(const char *name);

#endif
