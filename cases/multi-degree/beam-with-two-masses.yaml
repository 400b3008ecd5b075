format: 1
title: {en: A light beam with two masses, it: Trave leggera con due masse}
source: {en: Closed forms of the simply supported beam, it: Forme chiuse della trave appoggiata}
problem:
  en: >
    A simply supported beam of span $L$ and flexural rigidity $EI$ has no mass of its own, and carries a mass $m$ at
    each third of its span. From its flexibility coefficients, find the natural frequencies and the modes. Then
    find the Rayleigh damping that gives both modes the ratio $\xi$.
  it: >
    Una trave appoggiata di luce $L$ e rigidezza flessionale $EI$, priva di massa propria, porta una massa $m$ a
    ciascun terzo della luce. Dai coefficienti di flessibilità, trovare le pulsazioni proprie e le forme modali.
    Trovare poi lo smorzamento alla Rayleigh che dà a entrambi i modi il rapporto $\xi$.

parameters:
  EI: {unit: N*m^2}
  m: {unit: kg}
  L: {unit: m}
  xi: {value: 0.05, illustrative: true}

model:
  kind: matrices
  mass: {diagonal: [m, m]}
  flexibility: {times: L^3/(486*EI), rows: [[8, 7], [7, 8]]}
  damping: {rayleigh: {modes: [1, 2], ratios: [xi, xi]}}

analyses:
  modes: {kind: modal, normalize: first}

definitions:
  omega1: sqrt(486*EI/(15*m*L^3))
  omega2: sqrt(486*EI/(m*L^3))

references:
  - {quantity: modes.omega, label: $\omega$, formula: [sqrt(486*EI/(15*m*L^3)), sqrt(486*EI/(m*L^3))]}
  - {quantity: modes.modal_matrix, label: '$\mathbf{\Phi}$', formula: [[1, 1], [1, -1]]}
  - {quantity: modes.effective_mass, label: {en: Effective mass, it: Massa partecipante}, formula: [2*m, 0]}
  - {quantity: model.rayleigh_mass, label: $a_0$, formula: 2*xi*omega1*omega2/(omega1 + omega2)}
  - {quantity: model.rayleigh_stiffness, label: $a_1$, formula: 2*xi/(omega1 + omega2)}
  - {quantity: modes.damping_ratio, label: $\xi$, formula: [xi, xi]}
