/* Threads, and solving in the background. */

/* Single states, a batch, and a column of `shared` that is computed when it is first read. */
double[] solve_variously (Eqc.Solver solver, Eqc.Batch shared) {
    try {
        double[] results = shared.get_values (SOUND_SPEED);
        foreach (double temperature in ramp (300, 5, 2000))
            results += solver.solve (TP, temperature, AIR_PRESSURE, AIR).enthalpy;
        var batch = air_batch (solver, ramp (300, 0.2, 50000));
        solver.solve_batch (batch);
        foreach (double density in batch.get_values (DENSITY))
            results += density;
        return results;
    } catch (Error failure) {
        error ("unexpected: %s", failure.message);
    }
}

Eqc.Batch solved_ramp (Eqc.Solver solver) throws Error {
    var batch = air_batch (solver, ramp (300, 0.2, 50000));
    solver.solve_batch (batch);
    return batch;
}

/* Runs a main loop while a coroutine yields to the solver, and returns what that threw. */
class Background {
    MainLoop loop = new MainLoop ();
    Error? failure;

    public Error? solve (Eqc.Solver solver, Eqc.Batch batch, Cancellable? cancellable = null) {
        coroutine.begin (solver, batch, cancellable);
        loop.run ();
        return failure;
    }

    async void coroutine (Eqc.Solver solver, Eqc.Batch batch, Cancellable? cancellable) {
        try {
            yield solver.solve_batch_async (batch, cancellable);
        } catch (Error thrown) {
            failure = thrown;
        }
        loop.quit ();
    }
}

/* It takes many seconds, and is cancelled as soon as it has made progress. */
Eqc.Batch endless_batch (Eqc.Solver solver, Cancellable cancellable) throws Error {
    var batch = new Eqc.Batch.flows (solver.mixture, PITOT, 500000);
    batch.set_values (MOLES, AIR);
    batch.set_value (TEMPERATURE, 300);
    batch.set_value (PRESSURE, 600);
    batch.set_value (VELOCITY, 6000);
    batch.notify["progress"].connect ((sender, _) => {
        if (((Eqc.Batch) sender).progress > 0)
            cancellable.cancel ();
    });
    return batch;
}

void add_concurrency_tests () {
    test ("/concurrency/one-solver-in-two-threads", () => {
        var solver = solver_of ("air5");
        solver.threads = 1;
        double[] alone = solve_variously (solver, solved_ramp (solver)), theirs = {};

        solver.threads = 3;
        var shared = solved_ramp (solver);
        var other = new Thread<void> ("other", () => theirs = solve_variously (solver, shared));
        double[] ours = solve_variously (solver, shared);
        other.join ();
        assert_all_close (ours, alone, 0);
        assert_all_close (theirs, alone, 0);
    });

    test ("/concurrency/progress-comes-in-the-calling-thread", () => {
        var solver = solver_of ("air5");
        var batch = air_batch (solver, ramp (2500, 0.01, 100000));
        void* caller = Thread.self<void> ();
        double progress = 0;
        ulong handler = batch.notify["progress"].connect (() => {
            assert (Thread.self<void> () == caller && batch.progress >= progress);
            progress = batch.progress;
        });
        assert (new Background ().solve (solver, batch) == null);
        batch.disconnect (handler);
        assert (progress == 1);
        assert_hot_air (batch.get_state (0));
    });

    test ("/concurrency/cancel-in-the-background", () => {
        var solver = solver_of ("air5");
        var cancellable = new Cancellable ();
        var batch = endless_batch (solver, cancellable);
        assert (new Background ().solve (solver, batch, cancellable) is IOError.CANCELLED);
        assert (batch.progress < 1);
        assert_refuses ("bad-argument", "not solved", () => batch.get_flow (0));
    });

    test ("/concurrency/cancel-here", () => {
        var solver = solver_of ("air5");
        var cancellable = new Cancellable ();
        try {
            solver.solve_batch (endless_batch (solver, cancellable), cancellable);
        } catch (IOError.CANCELLED cancelled) {
            return;
        }
        assert_not_reached ();
    });

    test ("/concurrency/an-error-in-the-background-loses-nothing", () => {
        var solver = solver_of ("air5");
        var batch = air_batch (solver, { 2500 });
        batch.set_value (PRESSURE, -1);
        assert (new Background ().solve (solver, batch) is Eqc.Error.BAD_PRESSURE);
        batch.set_value (PRESSURE, AIR_PRESSURE);
        assert (new Background ().solve (solver, batch) == null);
        assert_hot_air (batch.get_state (0));
        assert (new Background ().solve (solver, batch) is Eqc.Error.BAD_ARGUMENT);
    });
}
