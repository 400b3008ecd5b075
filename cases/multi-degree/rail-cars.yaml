format: 1
title:
  en: "Two rail cars: vibration with drift"
  it: "Due vagoni: vibrazione con moto rigido"
source:
  en: Lebl, *Notes on Diffy Qs*, section 3.6, the example of the rail cars
  it: Lebl, *Notes on Diffy Qs*, paragrafo 3.6, l’esempio dei vagoni
problem:
  en: >
    A car of mass $m_1$, rolling at $v_0$, meets a standing car of mass $m_2$ and latches on to it through a
    buffer spring $k$. Nothing else acts on them. Find their motion. A wall stands $d$ ahead of the second car:
    when does that car hit it, and how fast?
  it: >
    Un vagone di massa $m_1$, in moto con velocità $v_0$, raggiunge un vagone fermo di massa $m_2$ e vi si
    aggancia tramite un respingente di rigidezza $k$. Non agiscono altre forze. Trovare il moto. A distanza $d$
    dal secondo vagone c’è un muro: quando avviene l’urto, e con quale velocità?

parameters:
  m1: 2 kg
  m2: 1 kg
  k: 2 N/m
  v0: 3 m/s
  d: 10 m

model:
  kind: chain
  masses: [m1, m2]
  springs:
    - {between: [1, 2], stiffness: k}

analyses:
  modes: {kind: modal, normalize: first}
  motion:
    kind: free
    initial: {velocity: [v0, 0]}
    normalize: first
    duration: 6 s
    reach: {coordinate: 2, displacement: d}

references:
  - {quantity: -modes.omega_squared, label: $-\omega^2$, printed: [0, -3], unit: rad^2/s^2}
  - {quantity: "modes.shape[2]", printed: [1, -2]}
  - {quantity: "motion.displacement[1]", at: [1, 4], formula: 2*t + sin(sqrt(3)*t)/sqrt(3)}
  - {quantity: "motion.displacement[2]", at: [1, 4], formula: 2*t - 2*sin(sqrt(3)*t)/sqrt(3)}
  - {quantity: motion.reach_time, printed: 5.22, unit: s}
  - {quantity: motion.reach_velocity, printed: 3.85, unit: m/s}
