/* The solver object. The other solver_*.c pose single problems, and solve in the background. */
#include "solver.h"

#include <eqc-gir/enum-types.h>

/**
 * EqcSolver:
 *
 * Finds equilibria and flows of one mixture.
 *
 * An answer depends on its inputs alone, and any number of threads may use one solver at once.
 */
struct _EqcSolver {
    GObject parent;
    EqcMixture *mixture;
    int threads, instruction_set, transport; /* atomic */
    GError *bad_environment;
};

G_DEFINE_FINAL_TYPE(EqcSolver, eqc_solver, G_TYPE_OBJECT)

static const eqc_isa ISAS[] = {
    [EQC_INSTRUCTION_SET_BEST] = EQC_ISA_BEST,
    [EQC_INSTRUCTION_SET_PORTABLE] = EQC_ISA_PORTABLE,
    [EQC_INSTRUCTION_SET_AVX2] = EQC_ISA_AVX2,
    [EQC_INSTRUCTION_SET_AVX512] = EQC_ISA_AVX512,
};

enum {
    PROP_MIXTURE = 1,
    PROP_THREADS,
    PROP_INSTRUCTION_SET,
    PROP_TRANSPORT,
};

enum {
    MOST_THREADS = 4096
};

static guint iteration_signal;

/* Tries an instruction set on the mixture, and keeps what that comes to. */
static gboolean choose_isa(EqcSolver *self, EqcInstructionSet wanted, GError **error)
{
    if ((gsize)wanted >= G_N_ELEMENTS(ISAS))
        return eqc_fail(error, EQC_ERR_BAD_ARGUMENT, "there is no such instruction set");
    eqc_workspace *workspace = eqc_mixture_check(self->mixture, error)
                                   ? eqc_mixture_borrow_workspace(self->mixture, error)
                                   : NULL;
    if (!workspace)
        return FALSE;
    const gboolean supported =
        eqc_succeeded(eqc_workspace_set_isa(workspace, ISAS[wanted]), NULL, error);
    for (int set = 0; supported && set < (int)G_N_ELEMENTS(ISAS); set++)
        if (ISAS[set] == eqc_workspace_isa(workspace))
            g_atomic_int_set(&self->instruction_set, set);
    eqc_mixture_return_workspace(self->mixture, workspace);
    return supported;
}

static void constructed(GObject *object)
{
    G_OBJECT_CLASS(eqc_solver_parent_class)->constructed(object);
    EqcSolver *self = EQC_SOLVER(object);
    const char *name = g_getenv("EQC_ISA");
    if (!choose_isa(self, EQC_INSTRUCTION_SET_BEST, NULL) || !name || !*name)
        return;
    g_autoptr(GEnumClass) choices = g_type_class_ref(EQC_TYPE_INSTRUCTION_SET);
    const GEnumValue *choice = g_enum_get_value_by_nick(choices, name);
    if (!choice)
        eqc_fail(&self->bad_environment, EQC_ERR_BAD_ARGUMENT,
                 "it must be portable, avx2, avx512 or best");
    else
        choose_isa(self, choice->value, &self->bad_environment);
    g_prefix_error(&self->bad_environment, "EQC_ISA is set, but ");
}

static void finalize(GObject *object)
{
    g_clear_object(&EQC_SOLVER(object)->mixture);
    g_clear_error(&EQC_SOLVER(object)->bad_environment);
    G_OBJECT_CLASS(eqc_solver_parent_class)->finalize(object);
}

static void set_property(GObject *object, guint id, const GValue *value,
                         G_GNUC_UNUSED GParamSpec *spec)
{
    EqcSolver *self = EQC_SOLVER(object);
    if (id == PROP_MIXTURE)
        self->mixture = g_value_dup_object(value);
    else if (id == PROP_TRANSPORT)
        g_atomic_int_set(&self->transport, g_value_get_enum(value));
    else
        g_atomic_int_set(&self->threads, (int)g_value_get_uint(value));
}

static void get_property(GObject *object, guint id, GValue *value, G_GNUC_UNUSED GParamSpec *spec)
{
    EqcSolver *self = EQC_SOLVER(object);
    switch (id) {
    case PROP_MIXTURE: g_value_set_object(value, self->mixture); break;
    case PROP_THREADS: g_value_set_uint(value, eqc_solver_get_threads(self)); break;
    case PROP_TRANSPORT: g_value_set_enum(value, (int)eqc_solver_get_transport(self)); break;
    default: g_value_set_enum(value, (int)eqc_solver_get_instruction_set(self));
    }
}

static void eqc_solver_class_init(EqcSolverClass *klass)
{
    GObjectClass *object_class = G_OBJECT_CLASS(klass);
    object_class->constructed = constructed;
    object_class->finalize = finalize;
    object_class->set_property = set_property;
    object_class->get_property = get_property;
    const GParamFlags readable = G_PARAM_READABLE | G_PARAM_STATIC_STRINGS;

    /**
     * EqcSolver:mixture:
     *
     * The species that may form.
     */
    g_object_class_install_property(
        object_class, PROP_MIXTURE,
        g_param_spec_object("mixture", NULL, NULL, EQC_TYPE_MIXTURE,
                            readable | G_PARAM_WRITABLE | G_PARAM_CONSTRUCT_ONLY));
    /**
     * EqcSolver:threads:
     *
     * The most threads that one batch may use, or 0 for one a processor. A short batch uses one.
     */
    g_object_class_install_property(
        object_class, PROP_THREADS,
        g_param_spec_uint("threads", NULL, NULL, 0, MOST_THREADS, 0, readable | G_PARAM_WRITABLE));
    /**
     * EqcSolver:instruction-set:
     *
     * The build of the vector kernel in use: the best, unless the environment variable `EQC_ISA` or
     * [method@Eqc.Solver.force_instruction_set] chose another.
     */
    g_object_class_install_property(object_class, PROP_INSTRUCTION_SET,
                                    g_param_spec_enum("instruction-set", NULL, NULL,
                                                      EQC_TYPE_INSTRUCTION_SET,
                                                      EQC_INSTRUCTION_SET_BEST, readable));
    /**
     * EqcSolver:transport:
     *
     * How viscosity and conductivity are found. An answer keeps the method that it was solved with.
     *
     * Since: 1.1
     */
    g_object_class_install_property(
        object_class, PROP_TRANSPORT,
        g_param_spec_enum("transport", NULL, NULL, EQC_TYPE_TRANSPORT_METHOD,
                          EQC_TRANSPORT_METHOD_DEFAULT, readable | G_PARAM_WRITABLE));
    /**
     * EqcSolver::iteration:
     * @self: the solver
     * @row: of the batch, or 0
     * @iteration: from 1
     * @safeguarded: whether it has left the vector path
     * @temperature: K
     * @residual: the largest |ln(one side of a balance / the other)|
     *
     * Traces each Newton iteration, in the calling thread.
     *
     * While a handler is connected, a batch is solved one row at a time. An asynchronous solve is
     * not traced.
     */
    iteration_signal = g_signal_new("iteration", EQC_TYPE_SOLVER, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                    NULL, G_TYPE_NONE, 5, G_TYPE_UINT64, G_TYPE_UINT,
                                    G_TYPE_BOOLEAN, G_TYPE_DOUBLE, G_TYPE_DOUBLE);
}

static void eqc_solver_init(G_GNUC_UNUSED EqcSolver *self)
{
}

/**
 * eqc_solver_new:
 * @mixture: the species that may form
 *
 * Makes a solver.
 *
 * Returns: (transfer full): the solver
 */
EqcSolver *eqc_solver_new(EqcMixture *mixture)
{
    return g_object_new(EQC_TYPE_SOLVER, "mixture", mixture, NULL);
}

/**
 * eqc_solver_get_mixture: (get-property mixture)
 * @self: a solver
 *
 * The species that may form.
 *
 * Returns: (transfer none): the mixture
 */
EqcMixture *eqc_solver_get_mixture(EqcSolver *self)
{
    return self->mixture;
}

/**
 * eqc_solver_get_threads: (get-property threads)
 * @self: a solver
 *
 * The most threads that one batch may use.
 *
 * Returns: the count, or 0 for one a processor
 */
guint eqc_solver_get_threads(EqcSolver *self)
{
    return (guint)g_atomic_int_get(&self->threads);
}

/**
 * eqc_solver_set_threads: (set-property threads)
 * @self: a solver
 * @threads: the count, or 0 for one a processor
 *
 * Limits the threads that one batch may use. The answers do not depend on it.
 */
void eqc_solver_set_threads(EqcSolver *self, guint threads)
{
    g_object_set(self, "threads", MIN(threads, MOST_THREADS), NULL);
}

/**
 * eqc_solver_get_instruction_set: (get-property instruction-set)
 * @self: a solver
 *
 * The build of the vector kernel in use.
 *
 * Returns: the instruction set
 */
EqcInstructionSet eqc_solver_get_instruction_set(EqcSolver *self)
{
    return g_atomic_int_get(&self->instruction_set);
}

/**
 * eqc_solver_force_instruction_set:
 * @self: a solver
 * @instruction_set: the one to use from now on
 * @error: where to put an error
 *
 * Chooses a build of the vector kernel. Builds differ in the last bits of an answer.
 *
 * Returns: whether the processor has it
 */
gboolean eqc_solver_force_instruction_set(EqcSolver *self, EqcInstructionSet instruction_set,
                                          GError **error)
{
    if (!choose_isa(self, instruction_set, error))
        return FALSE;
    g_object_notify(G_OBJECT(self), "instruction-set");
    return TRUE;
}

/**
 * eqc_solver_get_transport: (get-property transport)
 * @self: a solver
 *
 * How it finds viscosity and conductivity.
 *
 * Returns: the method
 *
 * Since: 1.1
 */
EqcTransportMethod eqc_solver_get_transport(EqcSolver *self)
{
    return g_atomic_int_get(&self->transport);
}

/**
 * eqc_solver_set_transport: (set-property transport)
 * @self: a solver
 * @method: the one for later solves
 *
 * Chooses how it finds viscosity and conductivity.
 *
 * Since: 1.1
 */
void eqc_solver_set_transport(EqcSolver *self, EqcTransportMethod method)
{
    g_object_set(self, "transport", method, NULL);
}

gboolean eqc_solver_begin(EqcSolver *self, EqcBatch *batch, run_settings *settings, GError **error)
{
    const gboolean like_cea = eqc_solver_get_transport(self) == EQC_TRANSPORT_METHOD_CEA;
    *settings =
        (run_settings){eqc_solver_get_threads(self), ISAS[eqc_solver_get_instruction_set(self)],
                       like_cea ? EQC_TRANSPORT_CEA : EQC_TRANSPORT_DEFAULT};
    if (self->bad_environment) {
        g_propagate_error(error, g_error_copy(self->bad_environment));
        return FALSE;
    }
    return eqc_mixture_check(self->mixture, error) && eqc_batch_begin(batch, self->mixture, error);
}

static void emit_iteration(const eqc_iteration *step, void *self)
{
    g_signal_emit(self, iteration_signal, 0, (guint64)step->row, step->iteration,
                  step->safeguarded != 0, step->temperature, step->residual);
}

static gboolean solve_here(EqcSolver *self, EqcBatch *batch, run_observer observer, GError **error)
{
    run_settings settings;
    if (g_signal_has_handler_pending(self, iteration_signal, 0, FALSE)) {
        observer.trace = emit_iteration;
        observer.trace_data = self;
    }
    return eqc_solver_begin(self, batch, &settings, error) &&
           eqc_batch_run(batch, settings, &observer, error);
}

gboolean eqc_solver_solve_own(EqcSolver *self, EqcBatch *batch, GError **error)
{
    return solve_here(self, batch, (run_observer){0}, error);
}

static void report_here(double fraction, gpointer batch)
{
    eqc_batch_report_progress(batch, fraction);
}

/**
 * eqc_solver_solve_batch:
 * @self: a solver
 * @batch: of the same mixture, with all its inputs
 * @cancellable: (nullable): stops the solve within milliseconds
 * @error: where to put an error
 *
 * Solves every row of a batch.
 *
 * A row with no answer is no error: see [method@Eqc.Batch.get_n_failures]. A missing input is one,
 * and so is an invalid one that all rows share. After an error the batch is as it was before.
 *
 * Returns: whether the batch is solved
 */
gboolean eqc_solver_solve_batch(EqcSolver *self, EqcBatch *batch, GCancellable *cancellable,
                                GError **error)
{
    return solve_here(
        self, batch,
        (run_observer){.cancellable = cancellable, .progress = report_here, .progress_data = batch},
        error);
}
