/* The least that a program of GLib, GObject and GIO does: a yardstick for the command's start. */
#include <gio/gio.h>

int main(void)
{
    g_object_unref(g_cancellable_new());
    return 0;
}
