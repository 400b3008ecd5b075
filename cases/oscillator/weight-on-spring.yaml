format: 1
title:
  en: A weight on a spring
  it: Un peso su una molla
source:
  en: Thomson, *Vibration Theory and Applications* (1971 impression), example 1.2-2, as quoted in the ANSYS verification manual (VM45)
  it: Thomson, *Vibration Theory and Applications* (ristampa del 1971), esempio 1.2-2, come citato nel manuale di verifica di ANSYS (VM45)
problem:
  en: A body of weight $W$ is held by a spring of stiffness $k$. Find its natural frequency.
  it: Un corpo di peso $W$ è sostenuto da una molla di rigidezza $k$. Trovarne la frequenza propria.

parameters:
  W: {value: 2.5 lbf, meaning: {en: Weight, it: Peso}}
  k: {value: 48 lbf/in, meaning: {en: Stiffness, it: Rigidezza}}
  g: {value: 386 in/s^2, meaning: {en: Acceleration of gravity, it: Accelerazione di gravità}}

model: {kind: sdof, mass: W/g, stiffness: k}

analyses:
  modes: {kind: modal}

references:
  - {quantity: modes.frequency, where: VM45, printed: 13.701, unit: Hz}
