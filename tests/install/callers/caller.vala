void main () {
    try {
        var solver = new Eqc.Solver (new Eqc.Mixture ({ "air5" }));
        var state = solver.solve (Eqc.Mode.TP, 2500, 10135, { 0.767, 0.233, 0, 0, 0 });
        print ("%.9f\n", state.get_mole_fraction ("NO"));
    } catch (Error failure) {
        error ("%s", failure.message);
    }
}
