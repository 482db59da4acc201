import Eqc from 'gi://Eqc?version=1.0';

const solver = Eqc.Solver.new(Eqc.Mixture.new(['air5']));
print(solver.solve(Eqc.Mode.TP, 2500, 10135, [0.767, 0.233, 0, 0, 0]).get_mole_fraction('NO'));
