format: 1
title:
  en: Beats of an undamped oscillator
  it: Battimenti di un oscillatore non smorzato
source:
  en: Lebl, *Notes on Diffy Qs*, Forced oscillations and resonance
  it: Lebl, *Notes on Diffy Qs*, Forced oscillations and resonance
problem:
  en: >
    An undamped oscillator is at rest when the force $F_0 \cos \pi t$ starts to act on it. Find its natural
    frequency and its motion. The data are in consistent units.
  it: >
    Un oscillatore non smorzato è in quiete quando comincia ad agire la forza $F_0 \cos \pi t$. Trovare la
    pulsazione propria e il moto. I dati sono in unità coerenti.

parameters:
  m: 0.5
  k: 8
  F0: 10

model: {kind: sdof, mass: m, stiffness: k}

analyses:
  motion: {kind: forced, force: F0, omega: pi, wave: cosine}

references:
  - {quantity: motion.natural_omega, printed: 4}
  - {quantity: motion.displacement, at: [0.5, 3, 10, 20], formula: 20/(16 - pi^2)*(cos(pi*t) - cos(4*t))}
