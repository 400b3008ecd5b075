format: 1
title: {en: Euler's column on a fine mesh, it: L'asta di Eulero con una discretizzazione fitta}
source: {en: Closed forms of beam theory, it: Forme chiuse della teoria della trave}
problem:
  en: >
    A steel column of length $L$ is pinned at both ends and compressed by a force $\alpha F$. With 160 elements, enough
    for the sparse solvers to take over, find its first two critical loads, and its first two frequencies under $F$.
  it: >
    Un pilastro d'acciaio di lunghezza $L$, incernierato agli estremi, è compresso da una forza $\alpha F$. Con 160
    elementi, quanti bastano perché intervengano i solutori per matrici sparse, trovare i primi due carichi critici e
    le prime due pulsazioni proprie sotto $F$.

parameters:
  EI: {value: 4200 kN*m^2, illustrative: true}
  m: {value: 60 kg/m, illustrative: true}
  L: {value: 6 m, illustrative: true}
  F: {value: 500 kN, illustrative: true}

model:
  kind: frame
  nodes: {A: [0, 0], B: [0, L]}
  members:
    AB: {EI: EI, mass: m, divisions: 160}
  supports: {A: pin, B: [x]}
  forces: {B: {y: -F}}

analyses:
  buckling: {kind: buckling, count: 2}
  modes: {kind: modal, count: 2, load_factor: 1}

definitions:
  n: "[1, 2]"
  F_cr: n^2 * pi^2 * EI/L^2

references:
  - {quantity: buckling.factor, label: $\alpha$, formula: F_cr/F}
  - {quantity: modes.omega, label: $\omega$, formula: (n*pi/L)^2 * sqrt(EI/m * (1 - F/F_cr))}
