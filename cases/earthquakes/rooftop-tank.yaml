format: 1
title: {en: "A rooftop tank: SRSS against CQC", it: "Un serbatoio in copertura: SRSS e CQC a confronto"}
source: {en: Closed forms of modal combination, it: Forme chiuse della combinazione modale}
problem:
  en: >
    A one-storey building of mass $m$ and stiffness $k$ carries a light tank, of mass $m/110$, on a support of
    stiffness $k/110$. Tank and building are tuned to each other, so the two modes are close: $\omega^2$ is $10/11$
    and $11/10$ of $k/m$. Both have the damping ratio $\xi$ and the spectral acceleration $S_a$. Find the peak
    displacement of the tank by each rule of combination.
  it: >
    Un edificio a un piano, di massa $m$ e rigidezza $k$, porta un serbatoio leggero, di massa $m/110$, su un sostegno
    di rigidezza $k/110$. Serbatoio ed edificio sono accordati, perciò i due modi sono vicini: $\omega^2$ vale $10/11$
    e $11/10$ di $k/m$. Entrambi hanno rapporto di smorzamento $\xi$ e accelerazione spettrale $S_a$. Trovare lo
    spostamento massimo del serbatoio con ciascuna regola di combinazione.

parameters:
  m: {value: 220 t, illustrative: true}
  k: {value: 55000 kN/m, illustrative: true}
  xi: {value: 0.05, illustrative: true}
  S_a: {value: 0.4 g, illustrative: true}

model:
  kind: shear_building
  storeys:
    - {mass: m, stiffness: k}
    - {mass: m/110, stiffness: k/110}
  damping: {ratio: xi}

analyses:
  srss: {kind: spectrum, title: SRSS, accelerations: [S_a, S_a], combine: srss}
  cqc: {kind: spectrum, title: CQC, accelerations: [S_a, S_a], combine: cqc}

# The modes are (1, 11) and (1, −10), with participation factors 11/21 and 10/21.
definitions:
  u1: 121/21 * S_a * 11*m/(10*k)
  u2: -100/21 * S_a * 10*m/(11*k)
  r: 10/11
  rho: 8*xi^2*(1 + r)*r^1.5 / ((1 - r^2)^2 + 4*xi^2*r*(1 + r)^2)

references:
  - quantity: srss.displacement[2]
    label: {en: "The tank, by SRSS", it: "Il serbatoio, con SRSS"}
    unit: mm
    formula: sqrt(u1^2 + u2^2)
  - quantity: cqc.displacement[2]
    label: {en: "The tank, by CQC", it: "Il serbatoio, con CQC"}
    unit: mm
    formula: sqrt(u1^2 + u2^2 + 2*rho*u1*u2)
