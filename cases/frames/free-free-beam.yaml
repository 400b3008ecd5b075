title: {en: Vibration of a free beam, it: Vibrazioni di una trave libera}
source:
  en: Constants of the *Engineering Vibration Toolbox*, module `continuous_systems.py`
  it: Costanti dell'*Engineering Vibration Toolbox*, modulo `continuous_systems.py`
problem:
  en: >
    A uniform beam of length $L$, bending stiffness $EI$ and mass $m$ per unit length is free to deflect and to
    rotate at both ends. Show that it has two rigid-body modes, and find $\beta_j L$ for the next five, where
    $\omega_j = (\beta_j L)^2 \sqrt{EI/(mL^4)}$. Use a hundred finite elements.
  it: >
    Una trave uniforme di lunghezza $L$, rigidezza flessionale $EI$ e massa $m$ per unità di lunghezza è libera di
    traslare trasversalmente e di ruotare a entrambi gli estremi. Mostrare che ha due modi rigidi e trovare
    $\beta_j L$ per i cinque successivi, dove $\omega_j = (\beta_j L)^2 \sqrt{EI/(mL^4)}$. Usare cento elementi finiti.
notes:
  - after: modes
    text:
      en: >
        The published values are roots of $\cos \beta L \cosh \beta L = 1$, to twelve digits. A hundred elements
        reproduce about seven of them, so these values are close and do not match in every digit.
      it: >
        I valori pubblicati sono radici di $\cos \beta L \cosh \beta L = 1$, con dodici cifre. Cento elementi ne
        riproducono circa sette, perciò i valori sono vicini ma non coincidono in ogni cifra.

parameters:
  EI: {unit: N*m^2, meaning: {en: Bending stiffness, it: Rigidezza flessionale}}
  m: {unit: kg/m, meaning: {en: Mass per unit length, it: Massa per unità di lunghezza}}
  L: {unit: m, meaning: {en: Length, it: Lunghezza}}

model:
  kind: frame
  nodes: {A: 0, B: L}
  members:
    AB: {EI: EI, mass: m, divisions: 100}
  supports: {A: x}  # leaves out the drift along the axis

analyses:
  modes: {kind: modal, count: 7}

references:
  - {quantity: "modes.omega[1:2]", label: {en: Rigid-body modes, it: Modi rigidi}, printed: [0, 0], times: sqrt(EI/(m*L^4))}
  - quantity: L * (modes.omega_squared[3:7] * m/EI)^(1/4)
    label: $\beta L$
    printed: [4.73004074486, 7.8532046241, 10.995607838, 14.1371654913, 17.2787596574]
