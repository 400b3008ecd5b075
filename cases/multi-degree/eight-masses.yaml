format: 1
title:
  en: Eight masses with non-proportional damping
  it: Otto masse con smorzamento non proporzionale
source:
  en: Société Française des Mécaniciens, *Guide VPCS*, sheet SDLD27, as quoted in the Code_Aster test sdld27a
  it: Société Française des Mécaniciens, *Guide VPCS*, scheda SDLD27, come citata nel test sdld27a di Code_Aster
problem:
  en: >
    Eight equal masses and nine equal springs form a chain between two walls. Each spring has a dashpot beside it:
    $c_A$ at the first wall, $c_B$ at the last, and $c$ elsewhere. Find the damped frequency and the damping of
    each complex mode. The source measures damping by $-\mathrm{Re}\,s/\mathrm{Im}\,s$, which is up to 0.13 % above
    the usual $\xi = -\mathrm{Re}\,s/|s|$.
  it: >
    Otto masse uguali e nove molle uguali formano una catena fra due pareti. Ogni molla ha accanto uno smorzatore:
    $c_A$ alla prima parete, $c_B$ all’ultima e $c$ altrove. Trovare la frequenza smorzata e lo smorzamento di
    ciascun modo complesso. La fonte misura lo smorzamento con $-\mathrm{Re}\,s/\mathrm{Im}\,s$, che supera fino
    allo 0,13 % l’usuale $\xi = -\mathrm{Re}\,s/|s|$.

parameters:
  m: 10 kg
  k: 100000 N/m
  c: 50 N*s/m
  c_A: 250 N*s/m
  c_B: 25 N*s/m

model:
  kind: chain
  masses: [m, m, m, m, m, m, m, m]
  springs:
    - {between: [ground, 1], stiffness: k}
    - {between: [1, 2], stiffness: k}
    - {between: [2, 3], stiffness: k}
    - {between: [3, 4], stiffness: k}
    - {between: [4, 5], stiffness: k}
    - {between: [5, 6], stiffness: k}
    - {between: [6, 7], stiffness: k}
    - {between: [7, 8], stiffness: k}
    - {between: [8, ground], stiffness: k}
  dashpots:
    - {between: [ground, 1], coefficient: c_A}
    - {between: [1, 2], coefficient: c}
    - {between: [2, 3], coefficient: c}
    - {between: [3, 4], coefficient: c}
    - {between: [4, 5], coefficient: c}
    - {between: [5, 6], coefficient: c}
    - {between: [6, 7], coefficient: c}
    - {between: [7, 8], coefficient: c}
    - {between: [8, ground], coefficient: c_B}

analyses:
  modes: {kind: complex_modes}

references:
  - quantity: modes.damped_frequency
    where: SDLD27
    printed: [5.53, 10.9, 15.93, 20.45, 24.34, 27.49, 29.84, 31.29]
    unit: Hz
  - quantity: -modes.real / modes.imag
    label: $-\mathrm{Re}\,s/\mathrm{Im}\,s$
    where: SDLD27
    printed: [0.01521, 0.02877, 0.0396, 0.04709, 0.05098, 0.05183, 0.05115, 0.05036]
