#ifndef EQC_GIR_DATABASE_H
#define EQC_GIR_DATABASE_H

#include <eqc-gir/note.h>
#include <eqc-gir/substance.h>

G_BEGIN_DECLS

#define EQC_TYPE_DATABASE (eqc_database_get_type())
EQC_PUBLIC G_DECLARE_FINAL_TYPE(EqcDatabase, eqc_database, EQC, DATABASE, GObject)

EQC_PUBLIC EqcDatabase *eqc_database_new(void);

EQC_PUBLIC gboolean eqc_database_add_file(EqcDatabase *self, const char *path, GError **error);
EQC_PUBLIC gboolean eqc_database_add_bytes(EqcDatabase *self, GBytes *contents, const char *name,
                                           GError **error);
EQC_PUBLIC gboolean eqc_database_add_reactant(EqcDatabase *self, const char *name,
                                              const char *formula, double enthalpy,
                                              gboolean condensed, GError **error);

EQC_PUBLIC EqcSubstance *eqc_database_lookup(EqcDatabase *self, const char *name, GError **error);
EQC_PUBLIC char **eqc_database_list(EqcDatabase *self);
EQC_PUBLIC char **eqc_database_list_added(EqcDatabase *self);
EQC_PUBLIC char **eqc_database_list_mechanism(EqcDatabase *self, GError **error);
EQC_PUBLIC GPtrArray *eqc_database_get_notes(EqcDatabase *self);
EQC_PUBLIC char **eqc_database_split_names(EqcDatabase *self, const char *text);

EQC_PUBLIC GBytes *eqc_database_serialize(EqcDatabase *self);
EQC_PUBLIC EqcDatabase *eqc_database_deserialize(GBytes *bytes, GError **error);

G_END_DECLS

#endif
