/* What a listing that is not `short` says of the input, before its tables. */
#ifndef CEA_SUMMARY_H
#define CEA_SUMMARY_H

#include "cea/results.h"

void write_input_summary(GString *text, const Results *results);
void write_mix_summary(GString *text, const Results *results, const Mix *mix);

/* FUEL, OXIDANT or NAME. */
const char *role_label(const Feed *feed, const Ingredient *ingredient);

/* Its moles as given, or its share of its side. */
double listed_amount(const Case *source, const Ingredient *ingredient);

#endif
