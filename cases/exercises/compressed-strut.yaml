format: 1
title: {en: A hinged strut under compression, it: Un puntone articolato in compressione}
source:
  en: An exercise of our own, checked against the closed forms from its energies
  it: Esercizio originale, confrontato con le forme chiuse ricavate dalle energie
problem:
  en: >
    Two light rigid bars, of lengths $a$ and $b$, span from a roller at A to a pin at C. An elastic hinge $k_B$ joins
    them at B, where they carry the mass $m_B$. An axial force $\alpha F$ at A pushes towards the pin.
  it: >
    Due aste rigide prive di massa, di lunghezze $a$ e $b$, vanno da un carrello in A a una cerniera in C. Un concio
    elastico $k_B$ le collega in B, dove portano la massa $m_B$. Una forza assiale $\alpha F$ in A spinge verso la cerniera.

parameters:
  a: 2 m
  b: 3 m
  k_B: 120 kN*m
  m_B: 0.5 t
  F: 40 kN

model:
  kind: rigid_bars
  joints: {A: 0, B: a, C: a + b}
  supports: {A: roller, C: pin}
  rotational_springs: {B: k_B}
  masses: [{at: B, mass: m_B}]
  axial_forces: {A: F}
  coordinates: [{deflection: B}]

analyses:
  critical: {kind: buckling}
  loaded: {kind: modal, load_factor: 1}

definitions:
  # A unit deflection of B turns the hinge through s, and draws A towards C by s/2.
  s: 1/a + 1/b

references:
  - {quantity: critical.factor, formula: k_B*s/F}
  - {quantity: loaded.omega, formula: sqrt((k_B*s^2 - F*s)/m_B)}

exercise:
  self_contained: true
  vary:
    a: {from: 1.5 m, to: 3 m, step: 0.25 m}
    b: {from: 2 m, to: 4 m, step: 0.25 m}
    k_B: {from: 80 kN*m, to: 200 kN*m, step: 10 kN*m}
    m_B: {from: 0.2 t, to: 0.8 t, step: 0.1 t}
    F: {from: 20 kN, to: 60 kN, step: 5 kN}
  ask:
    - quantity: critical.factor
      symbol: \alpha_\mathrm{cr}
      text: {en: Find the critical value of $\alpha$., it: Determinare il valore critico di $\alpha$.}
    - quantity: loaded.omega
      text:
        en: Find the natural circular frequency for $\alpha = 1$.
        it: Determinare la pulsazione propria per $\alpha = 1$.
