format: 1
title:
  en: The undamped oscillator
  it: L’oscillatore non smorzato
source:
  en: "*Sistemi ad un grado di libertà*, section 1.1.1, as printed in our copy"
  it: "*Sistemi ad un grado di libertà*, paragrafo 1.1.1, come stampato nella nostra copia"
problem:
  en: >
    A mass $m$ on a spring $k$ is moved by $y_0$ from its position of rest and let go with the velocity
    $\dot{y}_0$. Find its natural frequency and period, and write its motion both as the sum of a cosine and a
    sine and with an amplitude and a phase.
  it: >
    Una massa $m$ su una molla $k$ viene spostata di $y_0$ dalla posizione di riposo e lasciata con velocità
    $\dot{y}_0$. Trovare la pulsazione propria e il periodo, e scrivere il moto sia come somma di un coseno e di
    un seno, sia con ampiezza e fase.

parameters:
  m: {example: 2 kg, illustrative: true, meaning: {en: Mass, it: Massa}}
  k: {example: 50 N/m, illustrative: true, meaning: {en: Stiffness, it: Rigidezza}}
  y0: {example: 0.03 m, illustrative: true, meaning: {en: Initial displacement, it: Spostamento iniziale}}
  y0_dot: {example: 0.2 m/s, illustrative: true, meaning: {en: Initial velocity, it: Velocità iniziale}}

model: {kind: sdof, mass: m, stiffness: k}

analyses:
  motion: {kind: free, initial: {displacement: y0, velocity: y0_dot}}

definitions:
  omega: sqrt(k/m)
  A: y0
  B: y0_dot/omega
  C: sqrt(y0^2 + y0_dot^2/omega^2)
  beta: atan2(y0_dot/omega, y0)

references:
  - {quantity: motion.natural_omega, where: (1.2), formula: sqrt(k/m)}
  - {quantity: motion.natural_period, where: (1.3), formula: 2*pi/omega}
  - {quantity: motion.A, where: (1.3), formula: y0}
  - {quantity: motion.B, where: (1.3), formula: y0_dot/omega}
  - quantity: motion.displacement
    where: (1.3)
    at: [0.2, 0.9]
    formula: y0*cos(omega*t) + y0_dot/omega*sin(omega*t)
  - quantity: motion.velocity
    where: (1.2)
    at: [0.2, 0.9]
    formula: -omega*A*sin(omega*t) + omega*B*cos(omega*t)
  - quantity: motion.acceleration
    where: (1.2)
    at: [0.2, 0.9]
    formula: -omega^2*A*cos(omega*t) - omega^2*B*sin(omega*t)
  - {quantity: motion.amplitude, where: (1.3′), formula: sqrt(y0^2 + y0_dot^2/omega^2)}
  - {quantity: tan(motion.phase), label: $\tan\beta$, where: (1.3′), formula: y0_dot/omega/y0}
  - {quantity: motion.displacement, where: (1.3′), at: [0.5, 2], formula: C*cos(omega*t - beta)}

exercise:
  problem:
    en: A mass $m$ is held by a spring $k$. It starts from the displacement $y_0$ with the velocity $\dot{y}_0$.
    it: Una massa $m$ è trattenuta da una molla $k$. Parte dallo spostamento $y_0$ con velocità $\dot{y}_0$.
  self_contained: true
  ask:
    - quantity: motion.natural_omega
      text:
        en: Find the natural circular frequency.
        it: Determinare la pulsazione propria.
    - text:
        en: Write the motion as a function of time.
        it: Scrivere il moto in funzione del tempo.
    - quantity: motion.amplitude
      symbol: C
      unit: mm
      text:
        en: Find its amplitude.
        it: Determinarne l’ampiezza.
