#include "case.h"

const char *const problem_names[PROBLEM_COUNT] = {
    "rocket", "tp", "tv", "hp", "uv", "sp", "sv", "detonation", "shock",
};

static void clear_reactant(gpointer reactant)
{
    g_array_unref(((Reactant *)reactant)->formula);
}

static GArray *words_new(void)
{
    return g_array_new(FALSE, FALSE, sizeof(Word));
}

Case *case_new(void)
{
    Case *self = g_new(Case, 1);
    *self = (Case){
        .echo = g_string_new(NULL),
        .data = g_ptr_array_new_with_free_func((GDestroyNotify)g_bytes_unref),
        .kind = PROBLEM_COUNT,
        .reactants = g_array_new(FALSE, FALSE, sizeof(Reactant)),
        .only = words_new(),
        .omit = words_new(),
        .insert = words_new(),
        .plot = words_new(),
    };
    g_array_set_clear_func(self->reactants, clear_reactant);
    messages_init(&self->messages);
    return self;
}

void case_free(Case *self)
{
    g_string_free(self->echo, TRUE);
    messages_clear(&self->messages);
    g_ptr_array_unref(self->data);
    for (ListKind list = 0; list < LIST_COUNT; list++)
        g_free(self->lists[list].values);
    g_array_unref(self->reactants);
    g_array_unref(self->only);
    g_array_unref(self->omit);
    g_array_unref(self->insert);
    g_array_unref(self->plot);
    g_free(self);
}
