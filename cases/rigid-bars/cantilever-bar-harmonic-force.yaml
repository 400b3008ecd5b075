format: 1
title:
  en: "A rigid bar under a harmonic force: beats and resonance"
  it: "Un’asta rigida soggetta a una forza armonica: battimenti e risonanza"
source:
  en: Capitolo secondo, *Vibrazioni*, problem 3, as printed in our copy
  it: Capitolo secondo, *Vibrazioni*, problema 3, come stampato nella nostra copia
problem:
  en: >
    A rigid bar of length $l$, with an elastic hinge $k$ at A and a mass $m$ at its free end B, is pulled along its
    axis by a force $F$. From rest, a transverse force $S_0 \sin \omega_S t$ acts at B. Find the motion, and what
    becomes of it when $\omega_S$ is the natural frequency. The text gives no numbers: those of the plots are ours.
  it: >
    Un’asta rigida di lunghezza $l$, con un concio elastico $k$ in A e una massa $m$ nell’estremo libero B, è tesa
    lungo l’asse da una forza $F$. A partire dalla quiete agisce in B una forza trasversale $S_0 \sin \omega_S t$.
    Trovare il moto, e che cosa diventa quando $\omega_S$ è la pulsazione propria. Il testo non dà valori numerici:
    quelli dei grafici sono nostri.

parameters:
  l: {example: 2 m, meaning: {en: Length of the bar, it: Lunghezza dell’asta}}
  m: {example: 50 kg, meaning: {en: Mass at the tip, it: Massa all’estremo}}
  k: {example: 18000 N*m, meaning: {en: Stiffness of the elastic hinge, it: Rigidezza del concio elastico}}
  F: {example: 1000 N, meaning: {en: "Axial force, positive in tension", it: "Forza assiale, positiva se di trazione"}}
  S0: {example: 20 N, meaning: {en: Amplitude of the transverse force, it: Ampiezza della forza trasversale}}
  omega_S: {example: 9 rad/s, meaning: {en: Its circular frequency, it: La sua pulsazione}}

model:
  kind: rigid_bars
  joints: {A: 0, B: l}
  supports: {A: pin}
  rotational_springs: {A: k}
  masses: [{at: B, mass: m}]
  axial_forces: {B: -F}
  loads: [{at: B, force: S0}]
  coordinates: [{rotation: [A, B]}]

analyses:
  modes: {kind: modal, load_factor: 1}
  motion: {kind: forced, title: {en: at any frequency, it: a pulsazione generica}, omega: omega_S, load_factor: 1}
  resonance: {kind: forced, title: {en: at resonance, it: in risonanza}, omega: "modes.omega[1]", load_factor: 1}

definitions:
  omega: sqrt((k + F*l)/(m*l^2))
  C: S0/(m*l*(omega_S^2 - omega^2))

references:
  - quantity: -model.geometric/2
    label: {en: 'Potential of $F$ over $\varphi^2$', it: 'Energia potenziale di $F$ divisa per $\varphi^2$'}
    where: (17)
    formula: F*l/2
  - quantity: -model.loads
    label: {en: Potential of $S_0$ over $\varphi$, it: Energia potenziale di $S_0$ divisa per $\varphi$}
    where: (17), (19)
    formula: S0*l
  - {quantity: model.mass, where: (19), formula: m*l^2}
  - {quantity: model.stiffness - model.geometric, label: $K - P$, where: (19), formula: F*l + k}
  - {quantity: modes.omega_squared, where: (20), formula: (k + F*l)/(m*l^2)}
  - quantity: model.loads[1] / model.mass[1, 1]
    label: {en: Right-hand side, it: Secondo membro}
    where: (20)
    formula: -S0/(m*l)
  - quantity: model.loads[1] / model.mass[1, 1]
    label: {en: The condition on $C$, it: La condizione su $C$}
    where: {en: before (21), it: prima della (21)}
    formula: C*omega_S^2 + omega^2*C
    erratum:
      corrected: -C*omega_S^2 + omega^2*C
      reason:
        en: The first term has lost its minus sign. The line above has it, and the value of $C$ below follows from it.
        it: Il primo termine ha perso il segno meno. La riga precedente lo riporta, e il valore di $C$ che segue ne tiene conto.
  - {quantity: motion.forced_sine, label: $C$, where: (21), formula: S0/(m*l*(omega_S^2 - omega^2))}
  - quantity: motion.cosine
    label: {en: Coefficient of $\cos \omega t$, it: Coefficiente di $\cos \omega t$}
    where: {en: before (22), it: prima della (22)}
    printed: 0
  - quantity: motion.sine
    label: {en: Coefficient of $\sin \omega t$, it: Coefficiente di $\sin \omega t$}
    where: (22)
    formula: -S0/(m*l*(omega_S^2 - omega^2))*omega_S/omega
  - quantity: motion.displacement[1]
    label: $\varphi(t)$
    where: (22)
    at: [0.3, 1.7, 4]
    formula: -C*omega_S/omega*sin(omega*t) + C*sin(omega_S*t)

exercise:
  problem:
    en: >
      A rigid bar of length $l$ turns about its end A against an elastic hinge $k$. All its mass $m$ is at the free
      end B. A force $F$ pulls it along its axis. From rest, a transverse force $S_0\sin\omega_S t$ acts at B.
    it: >
      Un’asta rigida di lunghezza $l$ ruota attorno all’estremo A, contrastata da un concio elastico $k$. Tutta la
      massa $m$ è all’estremo libero B. Una forza $F$ la tende lungo l’asse. A partire dalla quiete, in B agisce una
      forza trasversale $S_0\sin\omega_S t$.
  self_contained: true
  ask:
    - quantity: modes.omega
      text:
        en: Find the natural circular frequency.
        it: Determinare la pulsazione propria.
    - text:
        en: Write the motion as a function of time.
        it: Scrivere il moto in funzione del tempo.
    - quantity: motion.beat_period
      symbol: T_b
      text:
        en: Find the period of the beats.
        it: Determinare il periodo dei battimenti.
    - text:
        en: What becomes of the motion when $\omega_S$ is the natural frequency?
        it: Che cosa diventa il moto quando $\omega_S$ è la pulsazione propria?
