format: 1
title:
  en: The under-damped oscillator
  it: L’oscillatore sottosmorzato
source:
  en: "*Sistemi ad un grado di libertà*, section 1.1.2, as printed in our copy"
  it: "*Sistemi ad un grado di libertà*, paragrafo 1.1.2, come stampato nella nostra copia"
problem:
  en: >
    A mass $m$ on a spring $k$ has a dashpot $c$ weaker than the critical one. Find the roots of the characteristic
    equation, the damped frequency and period, and the motion that starts from the displacement $y_0$ with the
    velocity $\dot{y}_0$.
  it: >
    Una massa $m$ su una molla $k$ ha uno smorzatore $c$ inferiore a quello critico. Trovare le radici
    dell’equazione caratteristica, la pulsazione e il periodo smorzati e il moto che parte dallo spostamento $y_0$
    con velocità $\dot{y}_0$.

parameters:
  m: {example: 2 kg, illustrative: true, meaning: {en: Mass, it: Massa}}
  k: {example: 50 N/m, illustrative: true, meaning: {en: Stiffness, it: Rigidezza}}
  c: {example: 2 N*s/m, illustrative: true, meaning: {en: Damping coefficient, it: Coefficiente di smorzamento}}
  y0: {example: 0.03 m, illustrative: true, meaning: {en: Initial displacement, it: Spostamento iniziale}}
  y0_dot: {example: 0.2 m/s, illustrative: true, meaning: {en: Initial velocity, it: Velocità iniziale}}

model: {kind: sdof, mass: m, stiffness: k, damping: {coefficient: c}}

analyses:
  motion: {kind: free, initial: {displacement: y0, velocity: y0_dot}}

definitions:
  omega: sqrt(k/m)
  c_cr: 2*sqrt(k*m)
  xi: c/c_cr
  omega_D: omega*sqrt(1 - xi^2)
  A: y0
  B: (y0_dot + y0*xi*omega)/omega_D
  C: sqrt(A^2 + B^2)
  alpha: atan2(B, A)

references:
  - {quantity: "motion.root_real[1, 1]", label: '$\mathrm{Re}\,p_1$', where: (1.8), formula: -c/(2*m)}
  - {quantity: "motion.root_imag[1, 1]", label: '$\mathrm{Im}\,p_1$', where: (1.8), formula: sqrt(k/m - (c/(2*m))^2)}
  - {quantity: "motion.root_imag[1, 2]", label: '$\mathrm{Im}\,p_2$', where: (1.8), formula: -sqrt(k/m - (c/(2*m))^2)}
  - {quantity: motion.damping_ratio, where: (1.9), formula: c/c_cr}
  - {quantity: motion.damped_omega, where: (1.9), formula: sqrt(k/m - (c/(2*m))^2)}
  - {quantity: motion.damped_omega, where: (1.9), formula: omega*sqrt(1 - xi^2)}
  - {quantity: motion.damped_period, where: (1.9′), formula: 2*pi/(omega*sqrt(1 - xi^2))}
  - quantity: motion.displacement
    where: (1.9)
    at: [0.2, 0.9]
    formula: exp(-c/(2*m)*t)*(A*cos(omega_D*t) + B*sin(omega_D*t))
  - {quantity: motion.amplitude, where: (1.9′), formula: sqrt(y0^2 + (y0_dot + y0*xi*omega)^2/omega_D^2)}
  - quantity: tan(motion.phase)
    label: $\tan\alpha$
    where: (1.9′)
    formula: (y0_dot + y0*xi*omega)/(omega_D*y0)
  - {quantity: motion.displacement, where: (1.9′), at: [0.5, 2], formula: C*exp(-xi*omega*t)*cos(omega_D*t - alpha)}

exercise:
  problem:
    en: >
      A mass $m$ is held by a spring $k$ and a dashpot $c$. It starts from the displacement $y_0$ with the velocity
      $\dot{y}_0$.
    it: >
      Una massa $m$ è trattenuta da una molla $k$ e da uno smorzatore $c$. Parte dallo spostamento $y_0$ con
      velocità $\dot{y}_0$.
  self_contained: true
  ask:
    - quantity: motion.damping_ratio
      symbol: \xi
      text:
        en: Find the damping ratio.
        it: Determinare il rapporto di smorzamento.
    - quantity: motion.damped_period
      symbol: T_D
      text:
        en: Find the damped period.
        it: Determinare il periodo smorzato.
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
