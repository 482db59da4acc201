/* Not g_file_replace(), which overwrites in place when it cannot rename, and which leaves its
 * temporary file behind after a signal. */
#include "output.h"

#include "../parse/text.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

struct Output {
    int descriptor;
    char *name;   /* for messages */
    char *target; /* the file to replace; NULL if the writing is direct */
    char *draft;  /* its replacement, until that is complete */
    char *fate;   /* what has become of the target if the draft is dropped */
    gboolean written;
};

static const int fatal_signals[] = {SIGINT, SIGTERM, SIGHUP, SIGQUIT, SIGPIPE};

/* For the signal handler, which may run in any thread, so they are never freed. */
static char *volatile doomed_draft, *volatile farewell;

static void drop_draft_and_die(int number)
{
    /* It fails once the draft has become the target. */
    if (unlink(doomed_draft) == 0 && write(STDERR_FILENO, farewell, strlen(farewell)) < 0)
        number = SIGPIPE;
    signal(number, SIG_DFL);
    raise(number);
}

static void guard_draft(const Output *output)
{
    doomed_draft = g_strdup(output->draft);
    farewell = g_strdup_printf("%seqc: interrupted; %s\n", isatty(STDERR_FILENO) ? "\r\033[K" : "",
                               output->fate);
    struct sigaction action = {.sa_handler = drop_draft_and_die}, before;
    sigfillset(&action.sa_mask);
    for (size_t i = 0; i < G_N_ELEMENTS(fatal_signals); i++)
        if (sigaction(fatal_signals[i], NULL, &before) == 0 && before.sa_handler != SIG_IGN)
            sigaction(fatal_signals[i], &action, NULL);
}

static gboolean fail_to_write(const Output *output, GError **error)
{
    return fail(error, "cannot write %s: %s", output->name, g_strerror(errno));
}

/* The file that `path` leads to, which need not exist. */
static char *follow_links(const char *path)
{
    enum {
        MOST_LINKS = 40
    };
    char *current = g_strdup(path);
    for (int i = 0; i < MOST_LINKS; i++) {
        g_autofree char *link = g_file_read_link(current, NULL);
        if (!link)
            break;
        g_autofree char *folder = g_path_get_dirname(current);
        g_free(current);
        current = g_path_is_absolute(link) ? g_strdup(link) : g_build_filename(folder, link, NULL);
    }
    return current;
}

/* `old` is NULL if there is no file to replace. */
static gboolean open_draft(Output *output, const char *path, const struct stat *old, GError **error)
{
    if (old && access(path, W_OK) != 0)
        return fail_to_write(output, error);
    output->target = follow_links(path);
    output->fate =
        g_strdup_printf(old ? "%s is left as it was" : "%s is not written", output->name);
    g_autofree char *folder = g_path_get_dirname(output->target);
    g_autofree char *draft = g_build_filename(folder, ".eqc-XXXXXX", NULL);
    output->descriptor = g_mkstemp_full(draft, O_WRONLY, old ? 0600 : 0666);
    if (output->descriptor < 0)
        return fail_to_write(output, error);
    output->draft = g_steal_pointer(&draft);
    guard_draft(output);
    if (old) { /* as far as the user and the file system allow */
        gboolean same_group = fchown(output->descriptor, old->st_uid, old->st_gid) == 0 ||
                              fchown(output->descriptor, (uid_t)-1, old->st_gid) == 0;
        fchmod(output->descriptor, old->st_mode & (same_group ? 0777 : 0707));
    }
    return TRUE;
}

Output *output_open(const char *path, GError **error)
{
    signal(SIGXFSZ, SIG_IGN); /* so that a quota is an error like a full disk */
    g_autoptr(Output) output = g_new0(Output, 1);
    output->descriptor = STDOUT_FILENO;
    if (!path || g_str_equal(path, "-") || g_str_equal(path, "/dev/stdout")) {
        output->name = g_strdup("standard output");
        return g_steal_pointer(&output);
    }
    output->name = g_filename_display_name(path);
    struct stat old;
    gboolean exists = stat(path, &old) == 0, opened;
    if (!*path)
        opened = fail(error, "--output needs a file name");
    else if (!exists && errno != ENOENT)
        opened = fail_to_write(output, error);
    else if (exists && !S_ISREG(old.st_mode))
        opened = (output->descriptor = open(path, O_WRONLY)) >= 0 || fail_to_write(output, error);
    else
        opened = open_draft(output, path, exists ? &old : NULL, error);
    return opened ? g_steal_pointer(&output) : NULL;
}

gboolean output_is_terminal(const Output *output)
{
    return isatty(output->descriptor);
}

gboolean output_write(Output *output, GString *text, GError **error)
{
    for (size_t done = 0; done < text->len;) {
        output->written = TRUE;
        ssize_t count = write(output->descriptor, text->str + done, text->len - done);
        if (count >= 0)
            done += (size_t)count;
        else if (errno == EAGAIN)
            g_poll(&(GPollFD){output->descriptor, G_IO_OUT, 0}, 1, -1);
        else if (errno != EINTR)
            return fail_to_write(output, error);
    }
    g_string_truncate(text, 0);
    return TRUE;
}

gboolean output_commit(Output *output, GError **error)
{
    if (!output->draft || !output->written)
        return TRUE;
    if ((fsync(output->descriptor) != 0 && errno != EINVAL) ||
        rename(output->draft, output->target) != 0)
        return fail_to_write(output, error);
    g_clear_pointer(&output->draft, g_free);
    return TRUE;
}

const char *output_fate(const Output *output)
{
    return output->draft && output->written ? output->fate : NULL;
}

void output_free(Output *output)
{
    if (output->draft)
        unlink(output->draft);
    if (output->descriptor > STDERR_FILENO)
        close(output->descriptor);
    g_free(output->name);
    g_free(output->target);
    g_free(output->draft);
    g_free(output->fate);
    g_free(output);
}

void tell(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *message = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    for (char *at = message; *at; at++) /* it may quote a file, which must not steer the terminal */
        if (g_ascii_iscntrl(*at))
            *at = ' ';
    fprintf(stderr, "eqc: %s\n", message);
}
