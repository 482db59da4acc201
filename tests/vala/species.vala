/* Databases, substances, mixtures, constraints and reactants. */

double flame (Eqc.Reactants feed, Eqc.Database? database = null) throws Error {
    var solver = new Eqc.Solver (new Eqc.Mixture.from_reactants (feed, GASES, database));
    return solver.solve_reactants (HOLD_HP, 298.15, 101325, feed).temperature;
}

double nitric_oxide (Eqc.Mixture mixture) throws Error {
    return hot_air (new Eqc.Solver (mixture)).get_mole_fraction ("NO");
}

void add_species_tests () {
    test ("/species/version", () => {
        assert (Eqc.get_version ().split (".").length == 3);
    });

    test ("/species/substance-outlives-its-database", () => {
        var water = new Eqc.Database ().lookup ("H2O");
        assert (water.get_name () == "H2O" && water.is_product () && !water.is_condensed ());
        assert_names (water.get_elements (), "H O");
        assert_all_close (water.get_breakpoints (), { 200, 1000, 6000 });
        assert (water.get_atoms ("H") == 2 && water.get_standard_pressure () == 1e5);
        assert_close (water.get_molar_mass (), 0.01801528);
        double cp, enthalpy, entropy;
        water.evaluate (298.15, out cp, out enthalpy, out entropy);
        assert_all_close ({ cp, enthalpy, entropy }, { 33.588, -241826, 188.829 }, 1e-4);
        water.evaluate (1000, out cp, null, null);
        assert_close (cp, 41.291, 1e-4);
    });

    test ("/species/names", () => {
        var database = new Eqc.Database ();
        assert ("RP-1" in database.list ());
        assert (database.lookup ("Cl2").get_name () == "CL2");
        assert_names (database.split_names ("N2,C2H2,acetylene"), "N2 C2H2,acetylene");
    });

    test ("/species/files-and-bytes", () => {
        var file = File.new_build_filename (Environment.get_variable ("EQC_TEST_DATA"),
                                            "air-chemkin.inp");
        var from_file = new Eqc.Database ();
        from_file.add_file (file.get_path ());
        var from_bytes = new Eqc.Database ();
        from_bytes.add_bytes (file.load_bytes (), "air");
        var restored = new Eqc.Database.deserialize (from_file.serialize ());
        var whole = new Eqc.Mixture.from_file (file.get_path ());

        assert_close (nitric_oxide (whole), AIR_AT_2500_K[4], 0.02);
        Eqc.Database[] databases = { from_file, from_bytes, restored, whole.dup_database () };
        foreach (var database in databases) {
            assert_names (database.list_added (), "N2 O2 NO N O");
            assert_close (nitric_oxide (new Eqc.Mixture.from_database ({ "air5" }, database)),
                          nitric_oxide (whole), 1e-10);
        }
    });

    test ("/species/own-reactant", () => {
        var database = new Eqc.Database ();
        database.add_reactant ("fuel", "CH4", -74600, false);
        assert_close (flame (moles ("fuel:1 O2:2"), database), flame (moles ("CH4:1 O2:2")), 1e-5);
    });

    test ("/species/mixture", () => {
        string[] names = { "air5" };
        var mixture = (Eqc.Mixture) Initable.new (typeof (Eqc.Mixture), null, "species", names);
        assert_names (mixture.species, "N2 O2 N O NO");
        assert_names (mixture.elements, "N O");
        assert_names (mixture.omit ({ "N", "O" }).species, "N2 O2 NO");
        assert (mixture.find ("NO") == 4);
    });

    test ("/species/automatic-lists", () => {
        var gases = new Eqc.Mixture.from_elements ({ "H", "O" });
        var all = new Eqc.Mixture.from_elements ({ "H", "O" }, IONS | CONDENSED);
        assert ("OH" in gases.species && !("e-" in gases.species) && !("H2O(L)" in gases.species));
        assert ("e-" in all.species && "H2O(L)" in all.species);
        assert (new Eqc.Mixture.from_reactants (moles ("CH4 air")).species.length == 158);
    });

    test ("/species/fractions", () => {
        var mixture = new Eqc.Mixture ({ "O2", "O" });
        assert_all_close (mixture.to_mass_fractions ({ 1, 2 }), { 0.5, 0.5 });
        assert_all_close (mixture.to_mole_fractions ({ 2, 1 }), { 0.5, 0.5 });
    });

    test ("/species/constraints", () => {
        var mixture = new Eqc.Mixture ({ "air5" });
        assert (mixture.fix ({ "NO", "N" }).n_constraints == 2);
        assert (nitric_oxide (mixture.fix ({ "NO" })) == 0);
        var tied = hot_air (new Eqc.Solver (mixture.constrain ({ "NO", "O" }, { 1, -2 })));
        assert (tied.get_mole_fraction ("O") > 0.01);
        assert_close (tied.get_mole_fraction ("NO"), 2 * tied.get_mole_fraction ("O"));
    });

    test ("/species/reactants-and-blends", () => {
        var methane = new Eqc.Reactants ({ "CH4" }, { 1 });
        var lean = methane.blend (moles ("O2"), EQUIVALENCE, 0.5);
        assert_names (lean.get_names (), "CH4 O2");
        assert_close (flame (lean), flame (moles ("CH4:1 O2:4")));
        assert_close (flame (methane.blend (moles ("air"), OXIDISER_TO_FUEL, 20)),
                      flame (new Eqc.Reactants ({ "CH4", "air" }, { 1, 20 }, MASSES)));
        assert (flame (lean.with_temperature ("O2", 700)) > flame (lean) + 10);
        assert_close (flame (lean.with_temperature ("O2", 700)), flame (moles ("CH4:1 O2:4@700")));
    });
}
