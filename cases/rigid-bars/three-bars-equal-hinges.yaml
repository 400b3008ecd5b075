format: 1
title:
  en: Three rigid bars with equal hinges
  it: Tre aste rigide con conci uguali
source:
  en: Capitolo secondo, *Vibrazioni*, problem 8, as printed in our copy
  it: Capitolo secondo, *Vibrazioni*, problema 8, come stampato nella nostra copia
problem:
  en: >
    Three rigid bars of length $a$ span from A to D, joined at B and C by elastic hinges of one stiffness $k$. Find the
    hinge rotations and the stiffness matrix, in the rotations of the two outer bars.


    Our copy breaks off after the hinge rotations, so **the masses are not published**. To show the modes we spread a
    mass $\mu$ per length along the bars. The stiffness and the frequencies are checked against closed forms, which are
    not the text’s: symmetry makes each mode a problem in one coordinate.
  it: >
    Tre aste rigide di lunghezza $a$ vanno da A a D, unite in B e in C da conci elastici della stessa rigidezza $k$.
    Trovare le rotazioni dei conci e la matrice delle rigidezze, in funzione delle rotazioni delle due aste estreme.


    La nostra copia si interrompe dopo le rotazioni dei conci, quindi **le masse non sono pubblicate**. Per mostrare i
    modi distribuiamo lungo le aste una massa $\mu$ per unità di lunghezza. La rigidezza e le pulsazioni sono
    confrontate con forme chiuse, che non sono del testo: per simmetria ogni modo è un problema in una sola coordinata.

parameters:
  a: {unit: m, meaning: {en: Length of each bar, it: Lunghezza di ogni asta}}
  k: {unit: N*m, meaning: {en: Stiffness of each hinge, it: Rigidezza di ogni concio}}
  mu: {unit: kg/m, illustrative: true, meaning: {en: Mass per length, it: Massa per unità di lunghezza}}

model:
  kind: rigid_bars
  joints: {A: 0, B: a, C: 2*a, D: 3*a}
  supports: {A: roller, D: pin}
  rotational_springs: {B: k, C: k}
  masses: [{along: [A, D], per_length: mu}]
  coordinates: [{rotation: [A, B]}, {rotation: [C, D]}]

analyses:
  modes: {kind: modal, normalize: first}

references:
  - {quantity: model.hinge_rotation, where: {en: Problem 8, it: Problema 8}, printed: [[-2, -1], [1, 2]]}
  - quantity: model.stiffness
    where: {en: From the printed hinge rotations, it: Dalle rotazioni stampate}
    formula: [[5*k, 4*k], [4*k, 5*k]]
  # For (1, −1), 2U = 2k and 2T = (1/3 + 1 + 1/3) μa³. For (1, 1), 2U = 18k and 2T = μa³.
  - {quantity: modes.omega_squared, where: {en: By symmetry, it: Per simmetria}, formula: [6*k/(5*mu*a^3), 18*k/(mu*a^3)]}

exercise:
  problem:
    en: >
      Three rigid bars of length $a$, with the mass $\mu$ per length, span from A to D. Elastic hinges of one
      stiffness $k$ join them at B and C. Take the rotations of the two outer bars as coordinates.
    it: >
      Tre aste rigide di lunghezza $a$, con massa $\mu$ per unità di lunghezza, vanno da A a D. Le collegano in B e
      in C conci elastici di uguale rigidezza $k$. Si assumano come coordinate le rotazioni delle due aste esterne.
  self_contained: true
  ask:
    - text:
        en: Express the rotations of the hinges in the coordinates.
        it: Esprimere le rotazioni dei conci nelle coordinate.
    - quantity: model.stiffness
      symbol: K
      text:
        en: Find the stiffness matrix.
        it: Determinare la matrice di rigidezza.
    - quantity: modes.omega
      text:
        en: Find the natural circular frequencies.
        it: Determinare le pulsazioni proprie.
