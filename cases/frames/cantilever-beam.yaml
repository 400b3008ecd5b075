title: {en: Vibration of a uniform cantilever, it: Vibrazioni di una mensola uniforme}
source:
  en: Constants of the *Engineering Vibration Toolbox*, module `continuous_systems.py`
  it: Costanti dell'*Engineering Vibration Toolbox*, modulo `continuous_systems.py`
problem:
  en: >
    A uniform beam of length $L$, bending stiffness $EI$ and mass $m$ per unit length is built in at one end and
    free at the other. Its natural frequencies have the form $\omega_j = (\beta_j L)^2 \sqrt{EI/(mL^4)}$.
    Find the first five values of $\beta_j L$ with twenty finite elements.
  it: >
    Una trave uniforme di lunghezza $L$, rigidezza flessionale $EI$ e massa $m$ per unità di lunghezza è incastrata
    a un estremo e libera all'altro. Le sue pulsazioni proprie hanno la forma
    $\omega_j = (\beta_j L)^2 \sqrt{EI/(mL^4)}$. Trovare i primi cinque valori di $\beta_j L$ con venti elementi finiti.

parameters:
  EI: {unit: N*m^2, meaning: {en: Bending stiffness, it: Rigidezza flessionale}}
  m: {unit: kg/m, meaning: {en: Mass per unit length, it: Massa per unità di lunghezza}}
  L: {unit: m, meaning: {en: Length, it: Lunghezza}}

model:
  kind: frame
  nodes: {A: 0, B: L}
  members:
    AB: {EI: EI, mass: m, divisions: 20}
  supports: {A: fixed}

analyses:
  modes: {kind: modal, count: 5}

references:
  - quantity: L * (modes.omega_squared * m/EI)^(1/4)
    label: $\beta L$
    printed: [1.88, 4.69, 7.85, 10.99, 14.14]
