/* The random campaign: campaign gas|condensed|flows COUNT [FIRST_SEED]
 *
 * Each seed makes one system and a batch of feeds (docs/theory.md, "The random campaign"). */
#include "campaign.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

int main(int argc, char **argv)
{
    const char *kind = argc < 3 ? "" : argv[1];
    const bool flows = strcmp(kind, "flows") == 0, condensed = strcmp(kind, "condensed") == 0;
    const double wanted = argc < 3 ? 0 : strtod(argv[2], NULL);
    if (!(wanted > 0) || !(flows || condensed || strcmp(kind, "gas") == 0)) {
        fputs("usage: campaign gas|condensed|flows COUNT [FIRST_SEED]\n", stderr);
        return 2;
    }
    static trial self;
    for (uint64_t seed = argc > 3 ? strtoull(argv[3], NULL, 10) : 1; (double)totals.judged < wanted;
         seed++) {
        trial_start(&self, seed, flows ? seed % 3 != 0 : condensed);
        (flows ? campaign_flows : campaign_states)(&self);
        trial_end(&self);
    }
    tally_print(flows ? "flows" : "states");
    return totals.failures ? EXIT_FAILURE : EXIT_SUCCESS;
}
