/* One state at a time: modes, properties, warm starts, certificates and the trace. */

void assert_hot_air (Eqc.State state) throws Error {
    assert_all_close (state.get_values (MOLE_FRACTIONS), AIR_AT_2500_K);
}

void add_state_tests () {
    test ("/states/every-pair", () => {
        var solver = solver_of ("air5");
        var air = hot_air (solver);
        assert_hot_air (air);
        assert_hot_air (solver.solve (T_RHO, air.temperature, air.density, AIR));
        assert_hot_air (solver.solve (HP, air.enthalpy, air.pressure, AIR));
        assert_hot_air (solver.solve (U_RHO, air.energy, air.density, AIR));
        assert_hot_air (solver.solve (SP, air.entropy, air.pressure, AIR));
        assert_hot_air (solver.solve (S_RHO, air.entropy, air.density, AIR));
    });

    test ("/states/hold-modes", () => {
        var solver = solver_of ("H2 O2 H2O OH H O");
        var burning = solver.solve_reactants (HOLD_HP, 298.15, 1e5, moles ("H2:2 O2:1"));
        var bomb = solver.solve_reactants (HOLD_UV, 298.15, 1e5, moles ("H2:2 O2:1"));
        double density = 1e5 * (2 * 0.00201588 + 0.0319988) / 3 / (8.314462618 * 298.15);
        assert (burning.temperature > 3000 && burning.enthalpy.abs () < 0.1);
        assert_all_close ({ bomb.density, bomb.energy }, { density, -1e5 / density }, 1e-5);
    });

    test ("/states/transport", () => {
        var solver = solver_of ("air11");
        solver.transport = CEA;
        var air = solver.solve_reactants (TP, 15000, 101325, moles ("air"));
        assert_all_close ({ air.viscosity, air.get_value (CONDUCTIVITY) }, { 1.5748e-4, 10.012 }, 1e-4);
    });

    test ("/states/traces", () => {
        var steam = solver_of ("H2 O2 H2O OH H O").solve (TP, 300, 101325, { 2, 1, 0, 0, 0, 0 });
        assert_close (steam.get_mole_fraction ("H2"), 3.7649137e-27);
        assert_close (steam.get_mole_fraction ("OH"), 5.7710351e-33);
    });

    test ("/states/properties", () => {
        var air = hot_air (solver_of ("air5"));
        assert_close (air.get_mass_fraction ("NO"), AIR_AT_2500_K[4] * 0.0300061 / air.molar_mass);
        assert_close (air.sound_speed, Math.sqrt (air.gamma * air.pressure / air.density));
        assert_close (air.frozen_gamma, air.frozen_cp / air.frozen_cv);
        assert (air.cp == air.get_value (CP) && air.cv == air.get_value (CV));
        assert (air.frozen_sound_speed > air.sound_speed && !air.extrapolated);
        assert (air.velocity.is_nan () && air.get_values (POTENTIALS).length == 2);
        assert_names (air.mixture.species, "N2 O2 N O NO");
    });

    test ("/states/masses-and-warm-start", () => {
        var solver = solver_of ("air5");
        var air = hot_air (solver);
        var masses = solver.mixture.to_mass_fractions (AIR);
        var cold = solver.solve_full (HP, air.enthalpy, air.pressure, masses, MASSES);
        var warm = solver.solve_full (HP, air.enthalpy, air.pressure, masses, MASSES, air);
        assert_hot_air (cold);
        assert_hot_air (warm);
        assert (warm.iterations < cold.iterations);
    });

    test ("/states/certificates", () => {
        var air = hot_air (solver_of ("air5"));
        var certificate = air.verify ().copy ();
        assert (certificate.passed && certificate.element_balance < 1e-8);
        var too_hot = air.verify_answer (2600, AIR_PRESSURE, AIR_AT_2500_K);
        assert (!too_hot.passed && too_hot.potential_spread > 0.1 && too_hot.first_miss > 0.01);
        double[] gradient = air.get_lagrangian_gradient ();
        assert (gradient.length == 5 && gradient[4].abs () < 1);
    });

    test ("/states/iteration-signal", () => {
        var solver = solver_of ("air5");
        double enthalpy = hot_air (solver).enthalpy, last_temperature = 0;
        uint count = 0;
        ulong handler = solver.iteration.connect ((row, number, safeguarded, temperature, miss) => {
            count++;
            assert (row == 0 && number == count && !safeguarded && miss >= 0);
            last_temperature = temperature;
        });
        var state = solver.solve (HP, enthalpy, AIR_PRESSURE, AIR);
        solver.disconnect (handler);
        assert (count == state.iterations);
        assert_close (last_temperature, 2500, 1e-3);
    });

    test ("/states/notes", () => {
        var water = new Eqc.Reactants.parse ("H2O");
        var solver = new Eqc.Solver (new Eqc.Mixture.from_reactants (water));
        var notes = solver.solve_reactants (TP, 300, 1e5, water).get_notes ();
        assert (notes.length == 1 && notes[0].get_kind () == "omitted-phase");
        assert (solver.solve_reactants (TP, 1000, 1e5, water).get_notes ().length == 0);
    });

    test ("/states/instruction-set", () => {
        var solver = solver_of ("air5");
        solver.force_instruction_set (PORTABLE);
        assert (solver.instruction_set == PORTABLE);
        assert_hot_air (hot_air (solver));
    });

    test ("/states/a-state-keeps-its-mixture-and-no-longer", () => {
        Eqc.Solver? solver = solver_of ("air5");
        Eqc.State? state = hot_air (solver);
        var mixture = WeakRef (state.mixture);
        solver = null;
        assert (state.cp > 0 && mixture.get () != null);
        state = null;
        assert (mixture.get () == null);
    });
}
