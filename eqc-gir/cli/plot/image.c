#include "image.h"

#include "../parse/text.h"

#include <gio/gio.h>
#include <string.h>

#define CONVERTER "rsvg-convert"

static const char *extension_of(const char *path)
{
    const char *dot = strrchr(path, '.');
    return dot ? dot + 1 : "";
}

static gboolean has_extension(const char *path, const char *choices)
{
    g_autofree char *extension = g_ascii_strdown(extension_of(path), -1);
    return is_one_of(extension, choices);
}

gboolean is_image_name(const char *path)
{
    return has_extension(path, "svg|png|pdf|jpg|jpeg|gif|eps|webp|bmp|tif|tiff");
}

gboolean image_check(const char *path, GError **error)
{
    g_autofree char *shown = g_filename_display_name(path), *folder = g_path_get_dirname(path);
    if (!has_extension(path, "svg|png|pdf"))
        return fail(error, "%s must end in .svg, .png or .pdf", shown);
    if (!g_file_test(folder, G_FILE_TEST_IS_DIR))
        return fail(error, "cannot write %s: there is no such folder", shown);
    if (g_file_test(path, G_FILE_TEST_EXISTS) && !g_file_test(path, G_FILE_TEST_IS_REGULAR))
        return fail(error, "cannot write %s: it is not a regular file", shown);
    if (has_extension(path, "svg"))
        return TRUE;
    g_autofree char *converter = g_find_program_in_path(CONVERTER);
    return converter || fail(error,
                             "%s needs the program " CONVERTER
                             ", from librsvg; a name that ends in .svg does not",
                             shown);
}

static GBytes *convert(GBytes *svg, gboolean to_png, GError **error)
{
    g_autoptr(GSubprocess) converter = g_subprocess_new(
        G_SUBPROCESS_FLAGS_STDIN_PIPE | G_SUBPROCESS_FLAGS_STDOUT_PIPE, error, CONVERTER,
        to_png ? "--format=png" : "--format=pdf", to_png ? "--zoom=2" : NULL, NULL);
    g_autoptr(GBytes) made = NULL;
    return converter && g_subprocess_communicate(converter, svg, NULL, &made, NULL, error) &&
                   g_subprocess_wait_check(converter, NULL, error)
               ? g_steal_pointer(&made)
               : NULL;
}

gboolean image_write(const char *path, const GString *svg, GError **error)
{
    g_autoptr(GBytes) drawn = g_bytes_new_static(svg->str, svg->len);
    g_autoptr(GBytes) image = has_extension(path, "svg")
                                  ? g_bytes_ref(drawn)
                                  : convert(drawn, has_extension(path, "png"), error);
    return image && g_file_set_contents(path, g_bytes_get_data(image, NULL),
                                        (gssize)g_bytes_get_size(image), error);
}
