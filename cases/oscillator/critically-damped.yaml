format: 1
title:
  en: The critically damped oscillator
  it: L’oscillatore con smorzamento critico
source:
  en: "*Sistemi ad un grado di libertà*, section 1.1.2, as printed in our copy"
  it: "*Sistemi ad un grado di libertà*, paragrafo 1.1.2, come stampato nella nostra copia"
problem:
  en: >
    A mass $m$ on a spring $k$ has just enough viscous damping not to oscillate. Find that damping, the root of the
    characteristic equation, and the motion that starts from the displacement $y_0$ with the velocity $\dot{y}_0$.
  it: >
    Una massa $m$ su una molla $k$ ha lo smorzamento viscoso appena sufficiente a non oscillare. Trovare tale
    smorzamento, la radice dell’equazione caratteristica e il moto che parte dallo spostamento $y_0$ con velocità
    $\dot{y}_0$.

parameters:
  m: {example: 2 kg, illustrative: true, meaning: {en: Mass, it: Massa}}
  k: {example: 50 N/m, illustrative: true, meaning: {en: Stiffness, it: Rigidezza}}
  y0: {example: 0.03 m, illustrative: true, meaning: {en: Initial displacement, it: Spostamento iniziale}}
  y0_dot: {example: 0.2 m/s, illustrative: true, meaning: {en: Initial velocity, it: Velocità iniziale}}

model: {kind: sdof, mass: m, stiffness: k, damping: {ratio: 1}}

analyses:
  motion: {kind: free, initial: {displacement: y0, velocity: y0_dot}}

definitions:
  omega: sqrt(k/m)
  c_cr: 2*sqrt(k*m)
  # The text leaves the two constants to the initial conditions.
  C1: y0
  C2: y0_dot + omega*y0

references:
  - {quantity: model.damping, label: '$c_\mathrm{cr}$', where: (1.6), formula: 2*sqrt(k*m)}
  - {quantity: motion.critical_damping, where: (1.6), formula: 2*m*omega}
  - {quantity: motion.critical_damping, where: (1.6), formula: 2*k/omega}
  - {quantity: motion.root_real, label: $p$, where: (1.6), formula: [-c_cr/(2*m), -c_cr/(2*m)]}
  - quantity: motion.displacement
    where: (1.7)
    at: [0.1, 0.4, 1]
    formula: (C1 + C2*t)*exp(-c_cr/(2*m)*t)

exercise:
  problem:
    en: >
      A mass $m$ on a spring $k$ has just enough viscous damping not to oscillate. It starts from the displacement
      $y_0$ with the velocity $\dot{y}_0$.
    it: >
      Una massa $m$ su una molla $k$ ha lo smorzamento viscoso appena sufficiente a non oscillare. Parte dallo
      spostamento $y_0$ con velocità $\dot{y}_0$.
  self_contained: true
  ask:
    - quantity: motion.critical_damping
      symbol: c_\mathrm{cr}
      text:
        en: Find the coefficient of the dashpot.
        it: Determinare il coefficiente dello smorzatore.
    - text:
        en: Write the motion as a function of time.
        it: Scrivere il moto in funzione del tempo.
    - quantity: motion.displacement
      symbol: u
      at: 1 s
      unit: mm
      text:
        en: Find the displacement after one second.
        it: Determinare lo spostamento dopo un secondo.
