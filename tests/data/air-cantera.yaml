# Five species of air, in quartics fitted to the built-in table. Entropies are at 1 atm by default.
units: {pressure: kPa}

phases:
- name: air
  thermo: ideal-gas
  species: [N2, O2, NO, N, O]

species:
- name: N2
  composition: {N: 2}
  thermo:
    model: NASA7
    temperature-ranges: [200.0, 1000.0, 6000.0]
    data:
    - [3.577426, -0.000519048, 5.896043e-07, 1.231399e-09, -9.511245e-13,
      -1050.73293, 2.76887461]
    - [3.084315, 0.001218789, -4.117241e-07, 6.351505e-11, -3.615545e-15,
      -990.2951, 5.09040931]
- name: O2
  composition: {O: 2}
  thermo:
    model: NASA9
    reference-pressure: 1 bar
    temperature-ranges: [200.0, 1200.0, 6000.0]
    data:
    - [0.0, 0.0, 3.715329, -0.002404146, 8.098777e-06, -7.594687e-09, 2.379161e-12,
      -1058.53548, 3.9244502]
    - [0.0, 0.0, 3.88865, 0.0003528221, -3.801517e-09, -5.061365e-12, 3.942514e-16,
      -1335.08784, 2.0826141]
- name: NO
  composition: {N: 1, O: 1}
  thermo:
    model: NASA7
    reference-pressure: 100
    temperature-ranges: [200.0, 1385.0, 6000.0]
    data:
    - [4.106915, -0.003726114, 8.543347e-06, -6.573482e-09, 1.741938e-12,
      9855.17842, 2.7333132]
    - [3.622638, 0.0007234345, -2.217533e-07, 3.12871e-11, -1.540519e-15,
      9721.81375, 4.2351672]
- name: N
  composition: {N: 1}
  thermo:
    model: NASA7
    temperature-ranges: [200.0, 1000.0, 6000.0]
    data:
    - [2.5, 0.0, 0.0, 0.0, 0.0,
      56104.6378, 4.18074201]
    - [2.383206, 0.0002194271, -1.393546e-07, 3.403542e-11, -2.287829e-15,
      56150.1185, 4.82700341]
- name: O
  composition: {O: 1}
  thermo:
    model: NASA7
    temperature-ranges: [200.0, 900.0, 6000.0]
    data:
    - [3.160766, -0.003251369, 6.719204e-06, -6.444834e-09, 2.350335e-12,
      29123.0873, 2.07212021]
    - [2.537988, -2.038416e-05, -7.236417e-09, 5.520859e-12, -5.172452e-16,
      29229.1752, 4.94298631]
