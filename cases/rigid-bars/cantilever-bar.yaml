format: 1
title:
  en: "A rigid bar on an elastic hinge: free vibration"
  it: "Un’asta rigida su un concio elastico: vibrazioni libere"
source:
  en: Capitolo secondo, *Vibrazioni*, problem 1, as printed in our copy
  it: Capitolo secondo, *Vibrazioni*, problema 1, come stampato nella nostra copia
problem:
  en: >
    A rigid bar of length $l$ turns about its end A against an elastic hinge of stiffness $k$. All its mass $m$ is
    at the free end B. Find the equation of small free vibrations, and their period and frequency.
  it: >
    Un’asta rigida di lunghezza $l$ ruota intorno all’estremo A, trattenuta da un concio elastico di rigidezza $k$.
    Tutta la sua massa $m$ è nell’estremo libero B. Trovare l’equazione delle piccole vibrazioni libere, il loro
    periodo e la loro frequenza.

parameters:
  l: {unit: m, meaning: {en: Length of the bar, it: Lunghezza dell’asta}}
  m: {unit: kg, meaning: {en: Mass at the tip, it: Massa all’estremo}}
  k: {unit: N*m, meaning: {en: Stiffness of the elastic hinge, it: Rigidezza del concio elastico}}

model:
  kind: rigid_bars
  joints: {A: 0, B: l}
  supports: {A: pin}
  rotational_springs: {A: k}
  masses: [{at: B, mass: m}]
  coordinates: [{rotation: [A, B]}]

analyses:
  modes: {kind: modal}
  forces: {kind: mode_forces}

references:
  - {quantity: model.stiffness/2, label: $U / \varphi^2$, where: {en: before (11), it: prima della (11)}, formula: k/2}
  - {quantity: model.mass/2, label: '$T / \dot\varphi^2$', where: {en: before (11), it: prima della (11)}, formula: m*l^2/2}
  - {quantity: model.mass, where: (11), formula: m*l^2}
  - {quantity: model.stiffness, where: (11), formula: k}
  - quantity: forces.inertia_force / (-forces.omega_squared)
    label: {en: 'Inertia force over $\ddot\varphi$', it: 'Forza d’inerzia divisa per $\ddot\varphi$'}
    where: {en: after (11), it: dopo la (11)}
    formula: m*l
  - {quantity: modes.omega_squared, where: (12), formula: k/(m*l^2)}
  - {quantity: modes.period, where: (14), formula: 2*pi*l*sqrt(m/k)}
  - {quantity: modes.frequency, where: (15), formula: 1/(2*pi*l)*sqrt(k/m)}

exercise:
  problem:
    en: >
      A rigid bar of length $l$ turns about its end A against an elastic hinge $k$. All its mass $m$ is at the free
      end B.
    it: >
      Un’asta rigida di lunghezza $l$ ruota attorno all’estremo A, contrastata da un concio elastico $k$. Tutta la
      massa $m$ è all’estremo libero B.
  self_contained: true
  ask:
    - text:
        en: Write the energies, and the equation of small free vibrations.
        it: Scrivere le energie e l’equazione delle piccole vibrazioni libere.
    - quantity: modes.omega
      text:
        en: Find the natural circular frequency.
        it: Determinare la pulsazione propria.
    - quantity: modes.period
      text:
        en: Find the period.
        it: Determinare il periodo.
