/* Writing JSON. */
#ifndef CLI_JSON_H
#define CLI_JSON_H

#include <json-glib/json-glib.h>

/* JSON has no NaN or infinity, so they are null. */
void put_number(JsonObject *object, const char *key, double value);

/* Adds an empty object, which `parent` owns. */
JsonObject *put_object(JsonObject *parent, const char *key);

/* Appends item `index` of an array of `count`, with the punctuation round it. */
void append_json_item(GString *text, JsonObject *object, size_t index, size_t count);

#endif
