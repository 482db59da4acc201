/* Files of pictures. */
#ifndef CLI_IMAGE_H
#define CLI_IMAGE_H

#include <glib.h>

/* Whether the name ends as a picture's does. */
gboolean is_image_name(const char *path);

/* Fails unless a picture of that name can be made, and its folder exists. */
gboolean image_check(const char *path, GError **error);

/* Writes SVG, or what rsvg-convert makes of it. A file is replaced only by a complete one. */
gboolean image_write(const char *path, const GString *svg, GError **error);

#endif
