/* Shocks, nozzles, tunnels, detonations, rockets and the atmosphere. */

const double DIGITS = 1e-6;

/* Cold argon is a perfect gas, with a gamma of 5/3. */
const double ARGON_SOUND_SPEED = 322.593; // m/s, at 300 K
const double PERFECT = 1e-4;

void add_flow_tests () {
    test ("/flows/normal-shock", () => {
        var solver = solver_of ("air11");
        var shock = solver.shock (250, 20, moles ("air"), 11000);
        assert_names (shock.stations, "upstream downstream");
        assert_all_close ({ shock.state.temperature, shock.state.pressure, shock.velocity },
                          { 11114.3143, 31502.2249, 689.823869 });
        var frozen = solver.shock (250, 20, moles ("air"), 5000, FROZEN);
        assert_close (frozen.state.get_mole_fraction ("O2"), 0.21);
    });

    test ("/flows/reflected-shock", () => {
        var tube = solver_of ("Ar").reflected_shock (300, 1e3, moles ("Ar"), 2 * ARGON_SOUND_SPEED);
        assert_close (tube.state.pressure, 4750 * (6 * 4.75 - 1) / (4.75 + 4), PERFECT);
    });

    test ("/flows/driver-pressure", () => {
        var solver = solver_of ("air11");
        var tube = solver.shock_tube (300, 1e7, moles ("He"), 300, 1e3, moles ("air"));
        var batch = new Eqc.Batch.flows (solver.mixture, SHOCK_TUBE, 1);
        batch.set_reactants (moles ("air"));
        batch.set_driver (moles ("He"));
        batch.set_value (TEMPERATURE, 300);
        batch.set_value (PRESSURE, 1e3);
        batch.set_value (DRIVER_TEMPERATURE, 300);
        batch.set_value (VELOCITY, tube.speed);
        solver.solve_batch (batch);
        assert_close (batch.get_flow (0).get_station ("driver").pressure, 1e7);
    });

    test ("/flows/oblique-shock", () => {
        var solver = solver_of ("Ar");
        double speed = 4 * ARGON_SOUND_SPEED, angle = Math.PI / 6;
        double turn = angle - Math.atan (Math.tan (angle) * 7 / 16);
        var given = solver.oblique_shock (300, 1e3, moles ("Ar"), speed, WAVE_ANGLE, angle);
        var found = solver.oblique_shock (300, 1e3, moles ("Ar"), speed, DEFLECTION, turn);
        var strong = solver.oblique_shock (300, 1e3, moles ("Ar"), speed, DEFLECTION, turn, STRONG);
        assert_all_close ({ given.deflection, found.wave_angle }, { turn, angle }, PERFECT);
        assert (strong.wave_angle > 1.3 && strong.state.mach < 1);
    });

    test ("/flows/stagnation-and-pitot", () => {
        var solver = solver_of ("Ar");
        double speed = 2 * ARGON_SOUND_SPEED;
        assert_close (solver.stagnation (300, 1e3, moles ("Ar"), speed).state.pressure,
                      1e3 * Math.pow (7.0 / 3, 2.5), PERFECT);
        assert_close (solver.pitot (300, 1e3, moles ("Ar"), speed).state.pressure,
                      4750 * Math.pow (700 / 623.4375, 2.5), PERFECT);
    });

    test ("/flows/nozzle", () => {
        var solver = solver_of ("Ar");
        var argon = moles ("Ar");
        double ratio = Math.pow (7.0 / 3, 2.5);
        assert_all_close ({
            solver.nozzle (700, 1e5, argon, AREA_RATIO, 49.0 / 32).state.mach,
            solver.nozzle (700, 1e5, argon, PRESSURE_RATIO, ratio).state.mach,
            solver.nozzle (700, 1e5, argon, EXIT_PRESSURE, 1e5 / ratio).state.mach,
            solver.nozzle (700, 1e5, argon, AREA_RATIO, 169.0 / 128, SUBSONIC).state.mach,
        }, { 2, 2, 2, 0.5 }, PERFECT);
    });

    test ("/flows/shock-tunnel", () => {
        var air = new Eqc.Reactants.parse ("N2:0.767 O2:0.233", MASSES);
        var tunnel = solver_of ("air5").shock_tunnel (300, 2e5, air, 1669, 19.53e6, AREA_RATIO,
                                                      Math.pow (136.583 / 10.5, 2));
        assert_close (tunnel.get_station ("reflected").pressure, 37399144, DIGITS);
        assert_close (tunnel.get_station ("throat").get_value (MASS_FLUX), 15697.94, DIGITS);
        assert_close (tunnel.velocity, 2243.915, DIGITS);
        assert_close (tunnel.get_station ("pitot").pressure / 19.53e6, 0.0100263, 1e-5);
    });

    test ("/flows/detonation", () => {
        var solver = solver_of ("C2H4 O2 CO2 H2O CO H2 OH H O HO2 H2O2 O3 HCO");
        var wave = solver.detonation (298.15, 1e5, moles ("C2H4:1 O2:3.01"));
        assert_all_close ({ wave.wave_speed, wave.state.temperature, wave.state.pressure },
                          { 2371.562, 3930.490, 3336711 }, DIGITS);
    });

    test ("/flows/rocket", () => {
        var feed = moles ("H2(L)").blend (moles ("O2(L)"), OXIDISER_TO_FUEL, 5.55157);
        var solver = new Eqc.Solver (new Eqc.Mixture.from_reactants (feed));
        var engine = solver.rocket (298.15, 53.3172e5, feed, AREA_RATIO, 25);
        assert_all_close ({ engine.c_star, engine.isp, engine.isp_vacuum },
                          { 2332.329, 4124.397, 4348.497 }, DIGITS);
        assert_close (engine.thrust_coefficient, engine.isp / engine.c_star);
        var frozen = solver.rocket (298.15, 53.3172e5, feed, AREA_RATIO, 25, FROZEN_AT_THROAT);
        assert_close (frozen.state.molar_mass, engine.get_station ("throat").molar_mass);
    });

    test ("/flows/batch", () => {
        var solver = solver_of ("N2 N2+ NO NO+ O2 O- N N+ O O+ e-");
        var batch = new Eqc.Batch.flows (solver.mixture, SHOCK, 2);
        batch.set_reactants (moles ("N2:0.767 O2:0.233"));
        batch.set_value (TEMPERATURE, 300);
        batch.set_values (PRESSURE, { 600, 607.95 });
        batch.set_value (VELOCITY, 6000);
        solver.solve_batch (batch);
        assert_names (batch.get_stations (), "upstream downstream");
        assert_all_close (batch.get_values (TEMPERATURE), { 300, 6564.526, 300, 6568.509 }, DIGITS);
        assert_close (batch.get_flow (1).velocity, 474.7675, DIGITS);
        assert_close (batch.get_state (0, 1).pressure, 231405.0, DIGITS);
    });

    test ("/flows/atmosphere", () => {
        double temperature, pressure;
        Eqc.standard_atmosphere (50e3, out temperature, out pressure);
        assert_all_close ({ temperature, pressure }, { 270.65, 79.779 }, 1e-5);
        Eqc.standard_atmosphere (0, null, out pressure);
        assert_close (pressure, 101325);
    });
}
