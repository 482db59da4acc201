/* Reading each kind of dataset into a case. The first of `words` is the dataset's keyword. */
#ifndef CEA_DATASETS_H
#define CEA_DATASETS_H

#include "cea/case.h"

void read_problem(Case *self, const GArray *words);
void read_reactants(Case *self, const GArray *words);
void read_output(Case *self, const GArray *words);

/* Refuses a problem that lacks something, and notes what it has and does not use. */
void check_problem(Case *self);

/* How many columns its tables have at most, counting one for a case that has none. */
double count_points(const Case *self);

#endif
