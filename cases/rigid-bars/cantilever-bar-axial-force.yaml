format: 1
title:
  en: A rigid bar under an axial force
  it: Un’asta rigida soggetta a una forza assiale
source:
  en: Capitolo secondo, *Vibrazioni*, problem 2, as printed in our copy
  it: Capitolo secondo, *Vibrazioni*, problema 2, come stampato nella nostra copia
problem:
  en: >
    A rigid bar of length $l$, with an elastic hinge $k$ at A and a mass $m$ at its free end B, is pulled along its
    axis by a force $F$. Find how the frequency depends on $F$, and the force at which it vanishes.
  it: >
    Un’asta rigida di lunghezza $l$, con un concio elastico $k$ in A e una massa $m$ nell’estremo libero B, è tesa
    lungo l’asse da una forza $F$. Trovare come la frequenza dipende da $F$, e la forza per cui essa si annulla.

parameters:
  l: {unit: m, meaning: {en: Length of the bar, it: Lunghezza dell’asta}}
  m: {unit: kg, meaning: {en: Mass at the tip, it: Massa all’estremo}}
  k: {unit: N*m, meaning: {en: Stiffness of the elastic hinge, it: Rigidezza del concio elastico}}
  F: {unit: N, meaning: {en: "Axial force, positive in tension", it: "Forza assiale, positiva se di trazione"}}

model:
  kind: rigid_bars
  joints: {A: 0, B: l}
  supports: {A: pin}
  rotational_springs: {A: k}
  masses: [{at: B, mass: m}]
  axial_forces: {B: -F}
  coordinates: [{rotation: [A, B]}]

analyses:
  modes: {kind: modal, load_factor: 1}
  critical: {kind: buckling}
  curve: {kind: stability, load_factor: ["1.5*critical.reversed_factor[1]", "critical.reversed_factor[1]", 0]}
  forces: {kind: mode_forces, load_factor: 1}

references:
  - quantity: -model.geometric/2
    label: {en: 'Potential of $F$ over $\varphi^2$', it: 'Energia potenziale di $F$ divisa per $\varphi^2$'}
    where: &before {en: before (16), it: prima della (16)}
    formula: F*l/2
  - {quantity: model.mass, where: *before, formula: m*l^2}
  - {quantity: model.stiffness - model.geometric, label: $K - P$, where: *before, formula: k + F*l}
  - {quantity: modes.omega_squared, where: (16), formula: (k + F*l)/(m*l^2)}
  - {quantity: modes.frequency, where: &after {en: after (16), it: dopo la (16)}, formula: 1/(2*pi*l)*sqrt((k + F*l)/m)}
  - quantity: critical.reversed_factor * F
    label: {en: Critical force, it: Carico critico}
    where: *after
    formula: -k/l
  - quantity: curve.omega[2]
    label: {en: $\omega$ at the critical force, it: $\omega$ al carico critico}
    where: *after
    printed: 0

exercise:
  problem:
    en: >
      A rigid bar of length $l$ turns about its end A against an elastic hinge $k$. All its mass $m$ is at the free
      end B. A force $F$ pulls it along its axis.
    it: >
      Un’asta rigida di lunghezza $l$ ruota attorno all’estremo A, contrastata da un concio elastico $k$. Tutta la
      massa $m$ è all’estremo libero B. Una forza $F$ la tende lungo l’asse.
  self_contained: true
  ask:
    - text:
        en: Find how the natural frequency depends on $F$.
        it: Determinare come la pulsazione propria dipende da $F$.
    - quantity: critical.reversed_factor * F
      symbol: F_\mathrm{cr}
      text:
        en: Find the value of $F$ at which it vanishes.
        it: Determinare il valore di $F$ che la annulla.
