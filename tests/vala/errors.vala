/* Bad input gets an error that names the cause. Any GLib warning or critical is fatal here. */

void add_error_tests () {
    test ("/errors/species-data", () => {
        var database = new Eqc.Database ();
        var junk = new Bytes ("no species here".data);
        assert_refuses ("unknown-species", "H2O", () => database.lookup ("H20"));
        assert_refuses ("bad-argument", "absent.dat", () => database.add_file ("absent.dat"));
        assert_refuses ("bad-data", "pasted", () => database.add_bytes (junk, "pasted"));
        assert_refuses ("bad-data", "no saved", () => new Eqc.Database.deserialize (junk));
        assert_refuses ("bad-data", "'c2'", () => database.add_reactant ("fuel", "c2", 0, false));
    });

    test ("/errors/mixtures", () => {
        var mixture = new Eqc.Mixture ({ "air5" });
        assert_refuses ("unknown-species", "Xx", () => new Eqc.Mixture ({ "N2", "Xx" }));
        assert_refuses ("bad-argument", "empty", () => new Eqc.Mixture ({}));
        assert_refuses ("unknown-species", "Zz", () => new Eqc.Mixture.from_elements ({ "Zz" }));
        assert_refuses ("unknown-species", "Xx", () => mixture.omit ({ "Xx" }));
        assert_refuses ("unknown-species", "Ar", () => mixture.fix ({ "NO", "Ar" }));
        assert_refuses ("bad-argument", "coefficient", () => mixture.constrain ({ "NO" }, { 0 }));
        assert_refuses ("bad-argument", "2 amounts", () => mixture.to_mole_fractions ({ 1, 2 }));
    });

    test ("/errors/reactants", () => {
        var air = moles ("air");
        assert_refuses ("bad-feed", "O2 is -1", () => moles ("N2:1 O2:-1"));
        assert_refuses ("bad-feed", "N2:lots", () => moles ("N2:lots"));
        assert_refuses ("empty-feed", "empty", () => new Eqc.Reactants ({}, {}));
        assert_refuses ("bad-temperature", "air", () => air.with_temperature ("air", 1));
        assert_refuses ("bad-ratio", "ratio", () => {
            solver_of ("air5").solve_reactants (TP, 300, 1e5, air.blend (air, EQUIVALENCE, 1));
        });
    });

    test ("/errors/states", () => {
        var solver = solver_of ("air5");
        var air = hot_air (solver);
        assert_refuses ("bad-temperature", "is -1", () => solver.solve (TP, -1, 1e5, AIR));
        assert_refuses ("bad-pressure", "is 0", () => solver.solve (TP, 300, 0, AIR));
        assert_refuses ("bad-density", "is -2", () => solver.solve (T_RHO, 300, -2, AIR));
        assert_refuses ("not-finite", "entropy", () => solver.solve (SP, double.NAN, 1e5, AIR));
        assert_refuses ("too-cold", "coldest", () => solver.solve (U_RHO, -1e9, 1, AIR));
        assert_refuses ("too-hot", "hottest", () => solver.solve (U_RHO, 1e15, 1, AIR));
        assert_refuses ("bad-argument", "0 amounts", () => solver.solve (TP, 300, 1e5, {}));
        assert_refuses ("empty-feed", "empty", () => solver.solve (TP, 300, 1e5, new double[5]));
        assert_refuses ("infeasible-feed", "Ar",
                        () => solver.solve_reactants (TP, 300, 1e5, moles ("Ar")));
        assert_refuses ("unknown-species", "Ar", () => air.get_mole_fraction ("Ar"));
        assert_refuses ("bad-argument", "length", () => air.verify_answer (300, 1e5, { 1 }));
    });

    test ("/errors/values-outside-an-enum", () => {
        var solver = solver_of ("air5");
        var batch = air_batch (solver, { 300 });
        var air = moles ("air");
        assert_refuses ("bad-argument", "mode", () => solver.solve ((Eqc.Mode) 99, 300, 1e5, AIR));
        assert_refuses ("bad-argument", "input", () => batch.set_value ((Eqc.Input) 99, 1));
        assert_refuses ("bad-argument", "variable", () => batch.require ((Eqc.Variable) 99));
        assert_refuses ("bad-argument", "option",
                        () => solver.shock (300, 1e5, air, 1000, (Eqc.Options) 64));
        assert_refuses ("bad-argument", "kind of flow", () => {
            solver.solve_batch (new Eqc.Batch.flows (solver.mixture, (Eqc.FlowKind) 99, 1));
        });
    });

    test ("/errors/batches", () => {
        var solver = solver_of ("air5");
        var batch = air_batch (solver, { 300, 400, 500 });
        assert_refuses ("bad-argument", "2 values", () => batch.set_values (PRESSURE, { 1, 2 }));
        assert_refuses ("bad-argument", "not solved", () => batch.get_values (DENSITY));
        assert_refuses ("bad-argument", "different", () => solver_of ("N2").solve_batch (batch));
        solver.solve_batch (batch);
        assert_refuses ("bad-argument", "solved already", () => batch.set_value (PRESSURE, 1));
        assert_refuses ("bad-argument", "row 3", () => batch.get_state (3));
    });

    test ("/errors/flows", () => {
        var solver = solver_of ("air5");
        var air = moles ("air");
        assert_refuses ("subsonic", "is 100", () => solver.shock (300, 1e5, air, 100));
        assert_refuses ("bad-velocity", "negative", () => solver.pitot (300, 1e5, air, -1));
        assert_refuses ("bad-angle", "is 30",
                        () => solver.oblique_shock (300, 1e5, air, 700, WAVE_ANGLE, 30));
        assert_refuses ("detached", "detaches",
                        () => solver.oblique_shock (300, 1e5, air, 700, DEFLECTION, 1));
        assert_refuses ("bad-area-ratio", "is 0.5",
                        () => solver.nozzle (2000, 1e6, air, AREA_RATIO, 0.5));
        assert_refuses ("bad-exit-pressure", "exit",
                        () => solver.rocket (2000, 1e6, air, EXIT_PRESSURE, 2e6));
        assert_refuses ("no-detonation", "no heat", () => solver.detonation (300, 1e5, air));
        assert_refuses ("bad-argument", "'exit'",
                        () => solver.shock (300, 1e5, air, 1000).get_station ("exit"));
        assert_refuses ("bad-argument", "altitude",
                        () => Eqc.standard_atmosphere (1e5, null, null));
    });

    test ("/errors/bare-objects", () => {
        var mixture = (Eqc.Mixture) Object.new (typeof (Eqc.Mixture));
        var solver = (Eqc.Solver) Object.new (typeof (Eqc.Solver));
        var batch = (Eqc.Batch) Object.new (typeof (Eqc.Batch));
        var state = (Eqc.State) Object.new (typeof (Eqc.State));
        var flow = (Eqc.Flow) Object.new (typeof (Eqc.Flow));
        assert_refuses ("bad-argument", "empty", () => mixture.find ("N2"));
        assert_refuses ("bad-argument", "no mixture", () => hot_air (solver));
        assert_refuses ("bad-argument", "no mixture", () => batch.map_input (PRESSURE));
        assert_refuses ("bad-argument", "empty", () => state.get_values (POTENTIALS));
        assert_refuses ("bad-argument", "station", () => flow.get_station ("exit"));
        assert (state.temperature.is_nan () && flow.stations.length == 0);
    });
}
