/* The species that a case considers. */
#ifndef CEA_PRODUCTS_H
#define CEA_PRODUCTS_H

#include "cea/results.h"

/* Applies `ions`, `only` and `omit`, and fills the results' products. NULL if it is refused. */
EqcMixture *choose_products(Results *results, EqcDatabase *database);

#endif
