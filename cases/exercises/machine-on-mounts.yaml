format: 1
title: {en: A machine on flexible mounts, it: Una macchina su supporti elastici}
source:
  en: An exercise of our own, checked against the closed forms of the damped oscillator
  it: Esercizio originale, confrontato con le forme chiuse dell’oscillatore smorzato
problem:
  en: >
    A machine of mass $m$ is tied to its foundation by mounts of total stiffness $k$ and viscous coefficient $c$.
    As it runs, the force $F_0 \sin \Omega t$ acts on it.
  it: >
    Una macchina di massa $m$ è legata alla fondazione da supporti di rigidezza complessiva $k$ e coefficiente
    viscoso $c$. In funzione, su di essa agisce la forza $F_0 \sin \Omega t$.

parameters:
  m: {value: 400 kg, meaning: {en: Mass, it: Massa}}
  k: {value: 250000 N/m, meaning: {en: Stiffness, it: Rigidezza}}
  c: {value: 1500 N*s/m, meaning: {en: Viscous coefficient, it: Coefficiente viscoso}}
  F0: {value: 800 N, meaning: {en: Amplitude of the force, it: Ampiezza della forza}}
  Omega: {value: 40 rad/s, meaning: {en: Its circular frequency, it: La sua pulsazione}}

model: {kind: sdof, mass: m, stiffness: k, damping: {coefficient: c}}

analyses:
  modes: {kind: modal}
  steady: {kind: harmonic, force: F0, omega: Omega}

definitions:
  Z: sqrt((k - m*Omega^2)^2 + (c*Omega)^2)

references:
  - {quantity: modes.omega, formula: sqrt(k/m)}
  - {quantity: modes.damping_ratio, formula: c/(2*sqrt(k*m))}
  - {quantity: steady.amplitude, formula: F0/Z}
  - {quantity: steady.phase, formula: acos((k - m*Omega^2)/Z)}
  - {quantity: steady.transmissibility, formula: sqrt(k^2 + (c*Omega)^2)/Z}

exercise:
  vary:
    m: {from: 250 kg, to: 600 kg, step: 25 kg}
    k: {from: 150000 N/m, to: 400000 N/m, step: 10000 N/m}
    c: {from: 800 N*s/m, to: 2400 N*s/m, step: 100 N*s/m}
    F0: [500 N, 600 N, 800 N, 1000 N, 1200 N]
    Omega: {from: 15 rad/s, to: 60 rad/s, step: 5 rad/s}
  resonance_margin: 20%
  ask:
    - quantity: modes.omega
      text: {en: Find the natural circular frequency., it: Determinare la pulsazione propria.}
    - quantity: modes.damping_ratio
      symbol: \xi
      text: {en: Find the damping ratio., it: Determinare il rapporto di smorzamento.}
    - quantity: steady.amplitude
      unit: mm
      text: {en: Find the amplitude of the steady motion., it: Determinare l’ampiezza del moto a regime.}
    - quantity: F0 * steady.transmissibility
      symbol: F_T
      text:
        en: Find the amplitude of the force that reaches the foundation.
        it: Determinare l’ampiezza della forza trasmessa alla fondazione.
