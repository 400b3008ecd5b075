format: 1
title: {en: A two-storey shear frame, it: Un telaio shear-type a due piani}
source:
  en: An exercise of our own, checked against the roots of its quadratic
  it: Esercizio originale, confrontato con le radici dell’equazione di secondo grado
problem:
  en: >
    The two floors of a frame are rigid and carry all its mass. The storey below floor $i$ has the lateral
    stiffness $k_i$.
  it: >
    I due impalcati di un telaio sono rigidi e ne portano tutta la massa. Il piano sotto l’impalcato $i$ ha
    rigidezza laterale $k_i$.

parameters:
  m1: {value: 60 t, meaning: {en: Mass of the first floor, it: Massa del primo impalcato}}
  m2: {value: 40 t, meaning: {en: Mass of the roof, it: Massa della copertura}}
  k1: {value: 45000 kN/m, meaning: {en: Lower storey, it: Piano inferiore}}
  k2: {value: 30000 kN/m, meaning: {en: Upper storey, it: Piano superiore}}

model:
  kind: shear_building
  storeys:
    - {mass: m1, stiffness: k1}
    - {mass: m2, stiffness: k2}

analyses:
  modes: {kind: modal, normalize: last}

definitions:
  s: ((k1 + k2)/m1 + k2/m2)/2
  r: sqrt(s^2 - k1*k2/(m1*m2))
  phi: 1 - (s - r)*m2/k2

references:
  - {quantity: modes.omega, formula: [sqrt(s - r), sqrt(s + r)]}
  - {quantity: "modes.shape[1]", formula: [phi, 1]}
  - {quantity: "modes.effective_mass[1]", formula: (m1*phi + m2)^2/(m1*phi^2 + m2)}

exercise:
  vary:
    m1: {from: 50 t, to: 90 t, step: 5 t}
    m2: {from: 25 t, to: 50 t, step: 5 t}
    k1: {from: 40000 kN/m, to: 80000 kN/m, step: 2000 kN/m}
    k2: {from: 20000 kN/m, to: 40000 kN/m, step: 2000 kN/m}
  ask:
    - quantity: modes.omega
      text: {en: Find the natural circular frequencies., it: Determinare le pulsazioni proprie.}
    - quantity: modes.shape[1, 1]
      text:
        en: In the first mode, find the sway of the first floor when that of the roof is one.
        it: Nel primo modo, determinare lo spostamento del primo impalcato quando quello della copertura vale uno.
    - quantity: modes.effective_mass[1]
      symbol: M_1^*
      text:
        en: Find the effective mass of the first mode, for a horizontal motion of the ground.
        it: Determinare la massa efficace del primo modo, per un moto orizzontale del suolo.
