/* A table of equilibrium air over density and internal energy, shared out among MPI ranks. An
 * answer depends on its inputs alone, so any number of ranks prints the same CSV, to the last bit.
 *
 *     mpicc -O2 mpi_table.c $(pkg-config --cflags --libs eqc) -lm -o mpi_table
 *     mpirun -n 2 ./mpi_table > air.csv
 */
#include <eqc/eqc.h>
#include <math.h>
#include <mpi.h>
#include <stdio.h>
#include <stdlib.h>

enum {
    DENSITIES = 61, /* 1e-5 to 10 kg/m3 */
    ENERGIES = 201, /* 0 to 100 MJ/kg */
    ENTRIES = DENSITIES * ENERGIES,
    SPECIES = 11,
};

static const char *const NAMES[SPECIES] = {"N2",  "O2", "N",  "O",   "NO", "N2+",
                                           "O2+", "N+", "O+", "NO+", "e-"};
static const double AIR[SPECIES] = {0.79, 0.21};

typedef struct {
    double rho, u, T, p, sound_speed, dp_drho, dp_du;
} entry;

static void check(eqc_status status)
{
    if (status != EQC_OK) {
        fprintf(stderr, "mpi_table: %s\n", eqc_status_message(status));
        MPI_Abort(MPI_COMM_WORLD, EXIT_FAILURE);
        exit(EXIT_FAILURE);
    }
}

static void *allocate(int count, size_t size)
{
    void *memory = calloc((size_t)count, size);
    check(memory ? EQC_OK : EQC_ERR_NO_MEMORY);
    return memory;
}

/* Fills `count` entries, of which the first is number `first` of the whole table. */
static void solve_share(entry *share, int first, int count)
{
    for (int i = 0; i < count; i++) {
        const div_t place = div(first + i, ENERGIES);
        share[i].rho = 1e-5 * pow(1e6, place.quot / (DENSITIES - 1.0));
        share[i].u = 1e8 * place.rem / (ENERGIES - 1);
    }

#define COLUMN(member) .data = &share->member, .stride = sizeof(entry)
    const eqc_feed feed = {.size = sizeof feed, .amounts = {.data = AIR}, .unit = EQC_MOLES};
    const eqc_problem problem = {.size = sizeof problem,
                                 .count = (size_t)count,
                                 .pair = EQC_U_RHO,
                                 .first = {COLUMN(u)},
                                 .second = {COLUMN(rho)},
                                 .feed = &feed};
    const eqc_output outputs[] = {
        {EQC_OUT_TEMPERATURE, COLUMN(T)},
        {EQC_OUT_PRESSURE, COLUMN(p)},
        {EQC_OUT_SOUND_SPEED, COLUMN(sound_speed)},
        {EQC_OUT_DP_DRHO, COLUMN(dp_drho)},
        {EQC_OUT_DP_DU, COLUMN(dp_du)},
    };

    eqc_system *system;
    eqc_workspace *workspace;
    check(eqc_system_create(NULL, NAMES, SPECIES, &system, NULL));
    check(eqc_workspace_create(system, &workspace));
    check(eqc_solve(workspace, &problem, outputs, sizeof outputs / sizeof *outputs, NULL));
    eqc_workspace_free(workspace);
    eqc_system_free(system);
}

static void print_table(const entry *table)
{
    puts("rho,u,T,p,sound_speed,dp_drho,dp_du");
    for (const entry *e = table; e < table + ENTRIES; e++)
        printf("%.17g,%.17g,%.17g,%.17g,%.17g,%.17g,%.17g\n", e->rho, e->u, e->T, e->p,
               e->sound_speed, e->dp_drho, e->dp_du);
}

int main(int argc, char **argv)
{
    int rank, ranks;
    MPI_Init(&argc, &argv);
    MPI_Comm_rank(MPI_COMM_WORLD, &rank);
    MPI_Comm_size(MPI_COMM_WORLD, &ranks);

    /* Shares of one size, for MPI_Gather. The last ones are filled in part. */
    const int share_size = (ENTRIES + ranks - 1) / ranks;
    const int first = rank * share_size, left = ENTRIES - first;
    entry *share = allocate(share_size, sizeof *share);
    if (left > 0)
        solve_share(share, first, left < share_size ? left : share_size);
    fprintf(stderr, "rank %d of %d has solved its share, from entry %d\n", rank, ranks, first);

    entry *table = rank == 0 ? allocate(ranks * share_size, sizeof *table) : NULL;
    const int doubles = share_size * (int)(sizeof(entry) / sizeof(double));
    MPI_Gather(share, doubles, MPI_DOUBLE, table, doubles, MPI_DOUBLE, 0, MPI_COMM_WORLD);
    if (table)
        print_table(table);

    free(table);
    free(share);
    MPI_Finalize();
    return EXIT_SUCCESS;
}
