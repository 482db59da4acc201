/* What the tests share. Their reference values were computed at 50 digits. */

const double[] AIR = { 0.767, 0.233, 0, 0, 0 };
const double[] AIR_AT_2500_K = { 0.74784925, 0.20900430, 7.9310117e-7, 0.020796376, 0.022349288 };
const double AIR_PRESSURE = 10135;

delegate void Action () throws Error;

void test (string path, owned Action action) {
    Test.add_data_func (path, () => {
        try {
            action ();
        } catch (Error failure) {
            error ("unexpected: %s", failure.message);
        }
    });
}

void assert_close (double actual, double expected, double tolerance = 1e-7) {
    if (!((actual - expected).abs () <= tolerance * expected.abs ()))
        error ("%.12g is far from %.12g", actual, expected);
}

void assert_all_close (double[] actual, double[] expected, double tolerance = 1e-7) {
    assert (actual.length == expected.length);
    for (int i = 0; i < actual.length; i++)
        assert_close (actual[i], expected[i], tolerance);
}

void assert_names (string[] actual, string expected) {
    assert_cmpstr (string.joinv (" ", actual), EQ, expected);
}

/* `status` is the stable word for an Eqc.Error, and `cause` a part of its message. */
void assert_refuses (string status, string cause, Action action) {
    try {
        action ();
    } catch (Error failure) {
        if (failure is Eqc.Error && Eqc.get_status_name (failure.code) == status &&
            cause in failure.message)
            return;
        error ("expected %s with '%s', not code %d: %s", status, cause, failure.code,
               failure.message);
    }
    error ("expected %s with '%s', but nothing was thrown", status, cause);
}

Eqc.Solver solver_of (string species) throws Error {
    return new Eqc.Solver (new Eqc.Mixture (species.split (" ")));
}

Eqc.Reactants moles (string text) throws Error {
    return new Eqc.Reactants.parse (text);
}

Eqc.State hot_air (Eqc.Solver solver) throws Error {
    return solver.solve (TP, 2500, AIR_PRESSURE, AIR);
}

Eqc.Batch air_batch (Eqc.Solver solver, double[] temperatures) throws Error {
    var batch = new Eqc.Batch (solver.mixture, TP, temperatures.length);
    batch.set_values (TEMPERATURE, temperatures);
    batch.set_value (PRESSURE, AIR_PRESSURE);
    batch.set_values (MOLES, AIR);
    return batch;
}

double[] ramp (double first, double step, int count) {
    var values = new double[count];
    for (int i = 0; i < count; i++)
        values[i] = first + step * i;
    return values;
}

int main (string[] args) {
    Test.init (ref args);
    add_species_tests ();
    add_state_tests ();
    add_batch_tests ();
    add_concurrency_tests ();
    add_flow_tests ();
    add_error_tests ();
    return Test.run ();
}
