format: 1
title:
  en: A mass set swinging by a crash
  it: Una massa messa in moto da un urto
source:
  en: Lebl, *Notes on Diffy Qs*, Mechanical vibrations, the example of the truck
  it: Lebl, *Notes on Diffy Qs*, Mechanical vibrations, l’esempio del camion
problem:
  en: >
    A truck carries a mass $m$ on a spring $k$, and stops dead. At that instant the mass is $u_0$ ahead of its
    position of rest and moves forward at $v_0$. Find the frequency and the amplitude of its undamped motion.
  it: >
    Un camion trasporta una massa $m$ legata a una molla $k$ e si arresta di colpo. In quell’istante la massa è
    avanti di $u_0$ rispetto alla posizione di riposo e avanza con velocità $v_0$. Trovare la frequenza e
    l’ampiezza del moto non smorzato.

parameters:
  m: 2 kg
  k: 8 N/m
  u0: 0.5 m
  v0: 1 m/s

model: {kind: sdof, mass: m, stiffness: k}

analyses:
  motion: {kind: free, initial: {displacement: u0, velocity: v0}}

references:
  - {quantity: motion.natural_omega, printed: 2, unit: rad/s}
  - {quantity: motion.natural_frequency, printed: 0.318, unit: Hz}
  - {quantity: motion.amplitude, printed: 0.707, unit: m}
  - {quantity: motion.displacement, at: [0.5, 2, 7], formula: 0.5*cos(2*t) + 0.5*sin(2*t)}
