/* Many states in one call. */

void add_batch_tests () {
    test ("/batches/arrays", () => {
        var solver = solver_of ("air5");
        var batch = air_batch (solver, { 300, 2500, 6000 });
        batch.require (CP);
        solver.solve_batch (batch);
        assert (batch.count == 3 && batch.progress == 1 && batch.mixture == solver.mixture);
        assert_all_close (batch.get_values (MOLE_FRACTIONS)[5:10], AIR_AT_2500_K);
        assert_close (batch.get_values (CP)[1], hot_air (solver).cp);
        assert_hot_air (batch.get_state (1));
    });

    test ("/batches/bytes-outlive-their-batch", () => {
        var solver = solver_of ("air5");
        double[] temperatures = { 2500, 3000 };
        Eqc.Batch? batch = air_batch (solver, { 0, 0 });
        batch.set_bytes (TEMPERATURE, new Bytes ((uint8[]) temperatures));
        solver.solve_batch (batch);
        var bytes = batch.get_bytes (MOLE_FRACTIONS);
        batch = null;
        assert_all_close (((double[]) bytes.get_data ())[0:5], AIR_AT_2500_K);
    });

    test ("/batches/mapped-memory", () => {
        var solver = solver_of ("air5");
        var batch = air_batch (solver, { 0 });
        double* temperature = (double*) (size_t) batch.map_input (TEMPERATURE);
        temperature[0] = 2500;
        solver.solve_batch (batch);
        double* fractions = (double*) (size_t) batch.map_values (MOLE_FRACTIONS);
        assert_close (fractions[4], AIR_AT_2500_K[4]);
    });

    test ("/batches/bad-row", () => {
        var solver = solver_of ("air5");
        var batch = air_batch (solver, { -5, 2500 });
        solver.solve_batch (batch);
        assert (batch.get_n_failures () == 1 && batch.get_values (DENSITY)[0].is_nan ());
        assert_refuses ("bad-temperature", "-5", () => batch.check_row (0));
        assert_hot_air (batch.get_state (1));
    });

    test ("/batches/warm-start", () => {
        var solver = solver_of ("air5");
        var before = air_batch (solver, { 6000 });
        solver.solve_batch (before);
        var after = air_batch (solver, { 6001 });
        after.set_guess (before);
        solver.solve_batch (after);
        var cold = solver.solve (TP, 6001, AIR_PRESSURE, AIR);
        assert_all_close (after.get_values (MOLE_FRACTIONS), cold.get_values (MOLE_FRACTIONS));
        assert (after.get_state (0).iterations < cold.iterations);
    });

    test ("/batches/frozen", () => {
        var solver = solver_of ("air5");
        var batch = air_batch (solver, { 6000 });
        batch.set_options (FROZEN);
        solver.solve_batch (batch);
        assert_all_close (batch.get_values (MOLE_FRACTIONS), AIR);
    });

    test ("/batches/ratios-and-totals", () => {
        var solver = new Eqc.Solver (new Eqc.Mixture ({ "H2", "O2", "H2O" }).fix ({ "H2O" }));
        var batch = new Eqc.Batch (solver.mixture, TP, 2);
        batch.set_reactants (moles ("H2").blend (moles ("O2"), EQUIVALENCE, 1));
        batch.set_values (MIXTURE_RATIO, { 0.5, 2 });
        batch.set_values (CONSTRAINT_TOTALS, { 0, 0.2 });
        batch.set_value (TEMPERATURE, 500);
        batch.set_value (PRESSURE, 1e5);
        solver.solve_batch (batch);
        assert_all_close (batch.get_values (MOLE_FRACTIONS),
                          { 0.5, 0.5, 0, 0.6 / 0.9, 0.1 / 0.9, 0.2 / 0.9 });
    });
}
