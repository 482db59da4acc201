#include "messages.h"

#include "parse/text.h"

/* Of notes, and of errors. */
enum {
    MOST_MESSAGES = 50
};

static void clear_message(gpointer data)
{
    Message *message = data;
    g_free(message->kind);
    g_free(message->text);
}

void messages_init(Messages *messages)
{
    *messages = (Messages){.list = g_array_new(FALSE, FALSE, sizeof(Message))};
    g_array_set_clear_func(messages->list, clear_message);
}

void messages_clear(Messages *messages)
{
    g_clear_pointer(&messages->list, g_array_unref);
}

static char *compose(const Word *word, const char *format, va_list arguments) G_GNUC_PRINTF(2, 0);
static char *compose(const Word *word, const char *format, va_list arguments)
{
    g_autofree char *sentence = g_strdup_vprintf(format, arguments);
    if (!word || !word->text)
        return g_steal_pointer(&sentence);
    g_autofree char *shown = span_excerpt(span_of(word->text));
    return g_strdup_printf("line %u: \"%s\": %s", word->line, shown, sentence);
}

/* Takes `text`. */
static void add(Messages *messages, ExitStatus status, const char *kind, const Word *word,
                char *text)
{
    g_autofree char *own = text;
    messages->worst = MAX(messages->worst, status);
    guint alike = 0;
    for (guint i = 0; i < messages->list->len; i++) {
        const Message *known = &g_array_index(messages->list, Message, i);
        if (g_str_equal(known->text, own))
            return;
        alike += (known->status == EXIT_SOLVED) == (status == EXIT_SOLVED);
    }
    if (alike > MOST_MESSAGES)
        return;
    const Message message = {
        .status = status,
        .kind = g_strdup(kind),
        .line = word ? word->line : 0,
        .text = alike < MOST_MESSAGES
                    ? g_steal_pointer(&own)
                    : g_strdup_printf("further %s are not shown", kind ? "notes" : "errors"),
    };
    g_array_append_val(messages->list, message);
}

void add_note(Messages *messages, const char *kind, const Word *word, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    add(messages, EXIT_SOLVED, kind, word, compose(word, format, arguments));
    va_end(arguments);
}

void add_failure(Messages *messages, ExitStatus status, const Word *word, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    add(messages, status, NULL, word, compose(word, format, arguments));
    va_end(arguments);
}

gboolean refuse(Messages *messages, const Word *word, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    add(messages, EXIT_BAD_INPUT, NULL, word, compose(word, format, arguments));
    va_end(arguments);
    return FALSE;
}

gboolean has_note(const Messages *messages, const char *kind)
{
    for (guint i = 0; i < messages->list->len; i++)
        if (g_strcmp0(g_array_index(messages->list, Message, i).kind, kind) == 0)
            return TRUE;
    return FALSE;
}
