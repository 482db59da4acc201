/* Records of one file that share a name, of which a catalog takes only the first. */
#ifndef EQC_REPEATED_NAMES_H
#define EQC_REPEATED_NAMES_H

#include "reader.h"

/* Burcat's database tells phases and isomers apart only by a remark after the name. Gives such
 * phases the tag (cr) or (L), and adds one note on the isomers. */
eqc_status eqc_review_repeated_names(species_reader *reader);

#endif
