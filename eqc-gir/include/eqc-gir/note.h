#ifndef EQC_GIR_NOTE_H
#define EQC_GIR_NOTE_H

#include <eqc-gir/version.h>

G_BEGIN_DECLS

#define EQC_TYPE_NOTE (eqc_note_get_type())
typedef struct _EqcNote EqcNote;

EQC_PUBLIC GType eqc_note_get_type(void);
EQC_PUBLIC EqcNote *eqc_note_ref(EqcNote *self);
EQC_PUBLIC void eqc_note_unref(EqcNote *self);

EQC_PUBLIC const char *eqc_note_get_kind(EqcNote *self);
EQC_PUBLIC const char *eqc_note_get_text(EqcNote *self);
EQC_PUBLIC const char *eqc_note_get_text_without_rows(EqcNote *self);
EQC_PUBLIC const guint64 *eqc_note_get_rows(EqcNote *self, gsize *n_rows);
EQC_PUBLIC const char *const *eqc_note_get_species(EqcNote *self);
EQC_PUBLIC gboolean eqc_note_is_serious(EqcNote *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(EqcNote, eqc_note_unref)

G_END_DECLS

#endif
