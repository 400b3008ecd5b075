format: 1
title: {en: A water tank struck by a gust, it: Un serbatoio colpito da una raffica}
source: {en: Closed forms of the damped oscillator, it: Forme chiuse dell'oscillatore smorzato}
problem:
  en: >
    A tank of mass $m$ on a light tower has the natural period $T_n$ and the damping ratio $\xi$. A short gust leaves
    it, not yet displaced, with the velocity $v_0$. Find the stiffness of the tower, its critical damping, and the
    largest sway of the tank.
  it: >
    Un serbatoio di massa $m$, su una torre leggera, ha periodo proprio $T_n$ e rapporto di smorzamento $\xi$. Una breve
    raffica gli imprime la velocità $v_0$ prima che si sia spostato. Trovare la rigidezza della torre, il suo
    smorzamento critico e il massimo spostamento del serbatoio.

parameters:
  m: {value: 60 t, illustrative: true}
  T_n: {value: 0.8 s, illustrative: true}
  xi: {value: 0.05, illustrative: true}
  v0: {value: 0.25 m/s, illustrative: true}

model: {kind: sdof, mass: m, period: T_n, damping: {ratio: xi}}

analyses:
  sway: {kind: free, initial: {velocity: [v0]}}

references:
  - {quantity: model.stiffness, label: $k$, unit: kN/m, formula: 4*pi^2*m/T_n^2}
  - {quantity: model.critical_damping, label: '$c_\mathrm{cr}$', unit: kN*s/m, formula: 4*pi*m/T_n}
  - quantity: sway.peak_displacement
    label: '$u_\mathrm{max}$'
    unit: mm
    formula: v0*T_n/(2*pi) * exp(-xi*acos(xi)/sqrt(1 - xi^2))
