/* The chemistry of composition.vala. */

/* One species' mole fraction at each temperature. */
struct Curve {
    string species;
    double[] fractions;
}

class Gas {
    const int POINTS = 400;
    const double COLDEST = 300; // K

    public double[] temperatures = new double[POINTS];
    public string summary;

    Eqc.Reactants feed;
    Eqc.Solver solver;
    int[] shown = {}; // places in the mixture

    /* The products are all the gases that the feed's elements can form. */
    public Gas (string text, bool with_ions) throws Error {
        feed = new Eqc.Reactants.parse (text);
        var products = with_ions ? Eqc.Products.IONS : Eqc.Products.GASES;
        solver = new Eqc.Solver (new Eqc.Mixture.from_reactants (feed, products));

        double hottest = with_ions ? 20000 : 6000;
        for (int i = 0; i < POINTS; i++)
            temperatures[i] = COLDEST + (hottest - COLDEST) * i / (POINTS - 1);

        choose_species ();
        summary = "Showing %d of the %d gases of %s".printf (
            shown.length, solver.mixture.species.length,
            string.joinv (", ", solver.mixture.elements));
    }

    public Curve[] curves_at (double pressure) throws Error {
        double[] fractions = solve (pressure);
        unowned string[] species = solver.mixture.species;
        var curves = new Curve[shown.length];
        for (int c = 0; c < shown.length; c++) {
            curves[c] = { species[shown[c]], new double[POINTS] };
            for (int i = 0; i < POINTS; i++)
                curves[c].fractions[i] = fractions[i * species.length + shown[c]];
        }
        return curves;
    }

    /* The mole fractions of each temperature in turn. */
    double[] solve (double pressure) throws Error {
        var batch = new Eqc.Batch (solver.mixture, TP, POINTS);
        batch.set_reactants (feed);
        batch.set_values (TEMPERATURE, temperatures);
        batch.set_value (PRESSURE, pressure);
        solver.solve_batch (batch);
        for (int i = 0; i < POINTS; i++)
            batch.check_row (i);
        return batch.get_values (MOLE_FRACTIONS);
    }

    /* Those that rise highest at 1 bar, so that each keeps its colour as the pressure moves. */
    void choose_species () throws Error {
        var peaks = new double[solver.mixture.species.length];
        double[] fractions = solve (1e5);
        for (int i = 0; i < fractions.length; i++)
            peaks[i % peaks.length] = double.max (peaks[i % peaks.length], fractions[i]);

        while (shown.length < Chart.COLOURS.length) {
            int highest = 0;
            for (int s = 1; s < peaks.length; s++)
                highest = peaks[s] > peaks[highest] ? s : highest;
            if (peaks[highest] < Math.pow (10, -Chart.DECADES))
                break;
            shown += highest;
            peaks[highest] = 0;
        }
    }
}
