/* A caller of the core, as C and as C++. */
#include <eqc/eqc.h>
#include <stdio.h>
#include <string.h>

int main(void)
{
    const char *names[] = {"N2", "O2", "N", "O", "NO"};
    const double moles[] = {0.767, 0.233, 0, 0, 0}, temperature = 2500, pressure = 10135;
    double fractions[5];
    eqc_feed feed;
    eqc_problem problem;
    memset(&feed, 0, sizeof feed);
    memset(&problem, 0, sizeof problem);
    feed.size = sizeof feed;
    feed.amounts.data = moles;
    problem.size = sizeof problem;
    problem.count = 1;
    problem.first.data = &temperature;
    problem.second.data = &pressure;
    problem.feed = &feed;
    const eqc_output output = {EQC_OUT_MOLE_FRACTIONS, fractions, 0, 0};

    eqc_system *system = NULL;
    eqc_workspace *workspace = NULL;
    if (eqc_system_create(NULL, names, 5, &system, NULL) == EQC_OK &&
        eqc_workspace_create(system, &workspace) == EQC_OK &&
        eqc_solve(workspace, &problem, &output, 1, NULL) == EQC_OK)
        printf("%.9f\n", fractions[4]);
    eqc_workspace_free(workspace);
    eqc_system_free(system);
    return 0;
}
