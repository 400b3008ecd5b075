format: 1
title:
  en: "Three rigid bars: modes and their forces"
  it: "Tre aste rigide: modi di vibrare e loro forze"
source:
  en: Capitolo secondo, *Vibrazioni*, problem 4, as printed in our copy
  it: Capitolo secondo, *Vibrazioni*, problema 4, come stampato nella nostra copia
problem:
  en: >
    Three rigid bars of length $a$ span from a roller at A to a pin at D. Elastic hinges of stiffness $2k$ and $k$
    join them at B and C, and they carry the masses $m$, $2m$ and $3m$ at their midpoints.
    Take the rotations of the two outer bars as coordinates. Find the mass and stiffness matrices, the frequencies
    and the modes. For the first mode, find the inertia forces, the hinge moments and the reactions, and check their
    equilibrium.
  it: >
    Tre aste rigide di lunghezza $a$ vanno da un carrello in A a una cerniera in D. Le uniscono in B e in C due conci
    elastici di rigidezza $2k$ e $k$, e nelle loro mezzerie sono concentrate le masse $m$, $2m$ e $3m$.
    Assumere come coordinate le rotazioni delle due aste estreme. Trovare le matrici delle masse e delle rigidezze,
    le pulsazioni e i modi. Per il primo modo, trovare le forze d’inerzia, i momenti nei conci e le reazioni, e
    verificarne l’equilibrio.

parameters:
  a: {unit: m, meaning: {en: Length of each bar, it: Lunghezza di ogni asta}}
  m: {unit: kg, meaning: {en: Mass on the first bar, it: Massa sulla prima asta}}
  k: {unit: N*m, meaning: {en: Stiffness of the hinge at C, it: Rigidezza del concio in C}}

model:
  kind: rigid_bars
  joints: {A: 0, B: a, C: 2*a, D: 3*a}
  supports: {A: roller, D: pin}
  rotational_springs: {B: 2*k, C: k}
  masses: [{at: a/2, mass: m}, {at: 3*a/2, mass: 2*m}, {at: 5*a/2, mass: 3*m}]
  coordinates: [{rotation: [A, B]}, {rotation: [C, D]}]

analyses:
  modes: {kind: modal, normalize: first}
  forces: {kind: mode_forces, mode: 1, normalize: first}

definitions:
  M: model.mass
  K: model.stiffness
  u: modes.shape[1]
  omega_1: modes.omega[1]

references:
  - {quantity: model.conversion, where: "(23), (28)", times: a, printed: [[-1/2, 0], [-1/2, 1/2], [0, 1/2]]}
  - {quantity: model.masses, where: "(25), (29)", times: m, printed: [1, 2, 3]}
  - quantity: "[M[1, 1]/2, M[2, 2]/2, M[1, 2]]"
    label: {en: Coefficients of $T$, it: Coefficienti di $T$}
    where: (37)
    times: m*a^2/8
    printed: [3, 5, -4]
  - {quantity: model.mass, where: (38), times: m*a^2, printed: [[3/4, -1/2], [-1/2, 5/4]]}
  - {quantity: model.hinge_rotation, where: {en: after (39), it: dopo la (39)}, printed: [[-2, -1], [1, 2]]}
  - quantity: "[K[1, 1]/2, K[2, 2]/2, K[1, 2]]"
    label: {en: Coefficients of $U$, it: Coefficienti di $U$}
    where: (40)
    times: 3*k/2
    printed: [3, 2, 4]
  - {quantity: model.stiffness, where: (42), times: k, printed: [[9, 6], [6, 6]]}
  - {quantity: model.mass, where: (43), times: m*a^2/8, printed: [[6, -4], [-4, 10]]}
  - {quantity: model.stiffness, where: (43), times: 3*k/2, printed: [[6, 4], [4, 4]]}
  - quantity: -(K * u)[2]
    label: {en: "Inertia term of the second equation, in mode 1", it: "Termine d’inerzia della seconda equazione, nel modo 1"}
    where: (43)
    formula: -m*a^2/8*(4*u[1] - 10*u[2])
    erratum:
      corrected: m*a^2/8*omega_1^2*(4*u[1] - 10*u[2])
      reason:
        en: >
          The two dots are missing from $\varphi_1$ and $\varphi_2$ in the inertia term, which in a mode is a factor
          $-\omega^2$. Equation (97) repeats the line with them.
        it: >
          Nel termine d’inerzia mancano i due punti su $\varphi_1$ e $\varphi_2$, che in un modo equivalgono a un
          fattore $-\omega^2$. La (97) ripete la riga con i punti.
  - {quantity: K/2, label: '$\mathbf{K}/2$', where: &determinant (49)–(52), times: k, printed: [[9/2, 3], [3, 3]]}
  - {quantity: -M/2, label: '$-\mathbf{M}/2$', where: *determinant, times: m*a^2, printed: [[-3/8, 1/4], [1/4, -5/8]]}
  - quantity: modes.polynomial[2:3]
    where: &before {en: before (59), it: prima della (59)}
    formula: [-348/11*k/(m*a^2), 288/11*k^2/(m^2*a^4)]
  - {quantity: modes.omega_squared, where: *before, times: k/(m*a^2), printed: ["0,85", "30,79"]}
  - {quantity: modes.omega, where: (59), times: sqrt(k/m)/a, printed: ["0,922", "5,549"]}
  - {quantity: "modes.shape[1]", label: '$\mathbf{u}_1$', where: (60), printed: [1, "-1,3014"]}
  - {quantity: "modes.shape[2]", label: '$\mathbf{u}_2$', where: (60), printed: [1, "0,6586"]}
  - {quantity: forces.inertia_force, where: &forces 4 c), times: k/a, printed: ["-0,425", "-1,9562", "-1,6592"]}
  - {quantity: forces.hinge_moment, where: Fig. 4.3, times: k, printed: ["-1,397", "-1,603"]}
  - {quantity: forces.hinge_moment, where: *forces, times: k, printed: ["-1,3972", "-1,6028"]}
  - {quantity: forces.reaction, where: *forces, times: k/a, printed: ["1,6088", "2,4316"]}
  - quantity: "[forces.moments[C, reactions], forces.moments[C, inertia], forces.moments[C, hinge]]"
    label: {en: "Moments about C of $R_D$, $F_3$ and $M_C$", it: "Momenti intorno a C di $R_D$, $F_3$ e $M_C$"}
    where: *forces
    times: k
    printed: ["-2,43", "0,83", "1,60"]
  - quantity: "[sum(forces.moments[B]), sum(forces.moments[C])]"
    label: {en: Total moment about B and about C, it: Momento risultante intorno a B e a C}
    where: *forces
    times: k
    printed: [0, 0]

exercise:
  problem:
    en: >
      Three rigid bars of length $a$ span from a roller at A to a pin at D. Elastic hinges of stiffness $2k$ and $k$
      join them at B and C, and they carry the masses $m$, $2m$ and $3m$ at their midpoints. Take the rotations of
      the two outer bars as coordinates.
    it: >
      Tre aste rigide di lunghezza $a$ vanno da un carrello in A a una cerniera in D. Le collegano in B e in C conci
      elastici di rigidezza $2k$ e $k$, e portano in mezzeria le masse $m$, $2m$ e $3m$. Si assumano come coordinate
      le rotazioni delle due aste esterne.
  self_contained: true
  ask:
    - quantity: model.mass
      symbol: M
      text:
        en: Find the mass matrix.
        it: Determinare la matrice delle masse.
    - quantity: model.stiffness
      symbol: K
      text:
        en: Find the stiffness matrix.
        it: Determinare la matrice di rigidezza.
    - quantity: modes.omega
      text:
        en: Find the natural circular frequencies.
        it: Determinare le pulsazioni proprie.
    - quantity: modes.shape[1]
      text:
        en: Find the first mode, with its first entry set to one.
        it: Determinare il primo modo, con la prima componente uguale a uno.
    - text:
        en: >
          For that mode, find the inertia forces, the hinge moments and the reactions, and check their equilibrium.
        it: >
          Per quel modo, determinare le forze d’inerzia, i momenti nei conci e le reazioni, e verificarne
          l’equilibrio.
