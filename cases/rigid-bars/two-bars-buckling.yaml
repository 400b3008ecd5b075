format: 1
title:
  en: Buckling of two rigid bars with a rotational spring
  it: Instabilità di due aste rigide con una molla rotazionale
source:
  en: stableX documentation (`Hazem-Kassab/stableX`), `README.md` and `examples/rigid_bars_with_spring.py`
  it: Documentazione di stableX (`Hazem-Kassab/stableX`), `README.md` ed `examples/rigid_bars_with_spring.py`
problem:
  en: >
    Two rigid bars of length $L$ lie in line, hinged together through a rotational spring $k$. The foot A is pinned,
    and the head C is guided along the axis. Find the axial load at the head that makes them buckle.
  it: >
    Due aste rigide di lunghezza $L$ sono allineate e incernierate tra loro con una molla rotazionale $k$. Il piede A
    è incernierato e la testa C è guidata lungo l’asse. Trovare il carico assiale in testa che le rende instabili.

parameters:
  L: {value: 3000 mm, meaning: {en: Length of each bar, it: Lunghezza di ogni asta}}
  k: {value: 1e6 N*mm/rad, meaning: {en: Stiffness of the spring, it: Rigidezza della molla}}
  F: {value: 1 N, meaning: {en: Reference load, it: Carico di riferimento}}

model:
  kind: rigid_bars
  joints: {A: 0, B: L, C: 2*L}
  supports: {A: pin, C: roller}
  rotational_springs: {B: k}
  axial_forces: {C: F}

analyses:
  critical: {kind: buckling}

references:
  - {quantity: "critical.factor[1] * F", label: '$P_\mathrm{cr}$', printed: 666.667, unit: N}
  - {quantity: "critical.factor[1] * F", label: '$P_\mathrm{cr}$', where: {en: Closed form, it: Forma chiusa}, formula: 2*k/L}
