format: 1
title:
  en: The over-damped oscillator
  it: L’oscillatore sovrasmorzato
source:
  en: "*Sistemi ad un grado di libertà*, section 1.1.2, as printed in our copy"
  it: "*Sistemi ad un grado di libertà*, paragrafo 1.1.2, come stampato nella nostra copia"
problem:
  en: >
    A mass $m$ on a spring $k$ has a dashpot $c$ stronger than the critical one. Find the roots of the
    characteristic equation, and the motion that starts from the displacement $y_0$ with the velocity $\dot{y}_0$.
  it: >
    Una massa $m$ su una molla $k$ ha uno smorzatore $c$ superiore a quello critico. Trovare le radici
    dell’equazione caratteristica e il moto che parte dallo spostamento $y_0$ con velocità $\dot{y}_0$.

parameters:
  m: {example: 2 kg, illustrative: true, meaning: {en: Mass, it: Massa}}
  k: {example: 50 N/m, illustrative: true, meaning: {en: Stiffness, it: Rigidezza}}
  c: {example: 52 N*s/m, illustrative: true, meaning: {en: Damping coefficient, it: Coefficiente di smorzamento}}
  y0: {example: 0.03 m, illustrative: true, meaning: {en: Initial displacement, it: Spostamento iniziale}}
  y0_dot: {example: 0.2 m/s, illustrative: true, meaning: {en: Initial velocity, it: Velocità iniziale}}

model: {kind: sdof, mass: m, stiffness: k, damping: {coefficient: c}}

analyses:
  motion: {kind: free, initial: {displacement: y0, velocity: y0_dot}}

definitions:
  p1: -c/(2*m) + sqrt((c/(2*m))^2 - k/m)
  p2: -c/(2*m) - sqrt((c/(2*m))^2 - k/m)
  # The text leaves the two constants to the initial conditions.
  C1: (y0_dot - p2*y0)/(p1 - p2)
  C2: (p1*y0 - y0_dot)/(p1 - p2)

references:
  - {quantity: "motion.root_real[1, 1]", label: $p_1$, where: (1.5), formula: -c/(2*m) + sqrt((c/(2*m))^2 - k/m)}
  - {quantity: "motion.root_real[1, 2]", label: $p_2$, where: (1.5), formula: -c/(2*m) - sqrt((c/(2*m))^2 - k/m)}
  - quantity: motion.displacement
    where: (1.5)
    at: [0.1, 0.5, 2]
    formula: C1*exp(p1*t) + C2*exp(p2*t)

exercise:
  problem:
    en: >
      A mass $m$ is held by a spring $k$ and a strong dashpot $c$. It starts from the displacement $y_0$ with the
      velocity $\dot{y}_0$.
    it: >
      Una massa $m$ è trattenuta da una molla $k$ e da un forte smorzatore $c$. Parte dallo spostamento $y_0$ con
      velocità $\dot{y}_0$.
  self_contained: true
  ask:
    - quantity: motion.root_real
      symbol: s
      text:
        en: Find the roots of the characteristic equation.
        it: Determinare le radici dell’equazione caratteristica.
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
