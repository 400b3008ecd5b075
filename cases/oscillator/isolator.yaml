format: 1
title: {en: A machine on an isolator, it: Una macchina su un isolatore}
source: {en: Closed forms of the damped oscillator, it: Forme chiuse dell'oscillatore smorzato}
problem:
  en: >
    A machine of mass $m$ stands on mounts of stiffness $k$ and damping coefficient $c$. It runs at the circular
    frequency $\Omega$, and its unbalance gives a force of amplitude $F_0$. Find the amplitude and the phase of its
    motion, and the share of the force that reaches the floor. Then stop the machine, let the floor vibrate with
    amplitude $\Delta$ at the same frequency, and find how much of that motion reaches the machine.
  it: >
    Una macchina di massa $m$ poggia su supporti di rigidezza $k$ e coefficiente di smorzamento $c$. Gira alla
    pulsazione $\Omega$, e il suo sbilanciamento genera una forza di ampiezza $F_0$. Trovare l'ampiezza e la fase
    del moto, e la quota della forza che raggiunge il pavimento. Poi, a macchina ferma, si faccia vibrare il
    pavimento con ampiezza $\Delta$ alla stessa pulsazione: trovare quanta parte del moto raggiunge la macchina.

parameters:
  m: {value: 400 kg, illustrative: true}
  k: {value: 160 kN/m, illustrative: true}
  c: {value: 1.6 kN*s/m, illustrative: true}
  Omega: {value: 50 rad/s, illustrative: true}
  F0: {value: 2 kN, illustrative: true}
  Delta: {value: 0.5 mm, illustrative: true}

model: {kind: sdof, mass: m, stiffness: k, damping: {coefficient: c}}

analyses:
  modes: {kind: modal}
  running: {kind: harmonic, title: {en: machine running, it: macchina in funzione}, force: [F0], omega: Omega}
  shaken: {kind: harmonic, title: {en: floor vibrating, it: pavimento in vibrazione}, support: {displacement: Delta}, omega: Omega}

references:
  - {quantity: modes.damping_ratio, label: $\xi$, formula: c/(2*sqrt(k*m))}
  - {quantity: running.amplitude, label: $X$, formula: F0/sqrt((k - m*Omega^2)^2 + (c*Omega)^2)}
  - {quantity: running.phase, label: $\varphi$, formula: "atan2(c*Omega, k - m*Omega^2)"}
  - quantity: running.transmissibility
    label: {en: Force transmitted, it: Forza trasmessa}
    formula: sqrt((k^2 + (c*Omega)^2)/((k - m*Omega^2)^2 + (c*Omega)^2))
  - quantity: shaken.real
    label: {en: "Relative motion, in phase", it: "Moto relativo, in fase"}
    formula: Delta*m*Omega^2*(k - m*Omega^2)/((k - m*Omega^2)^2 + (c*Omega)^2)
  - quantity: shaken.absolute_amplitude / Delta
    label: {en: Motion transmitted, it: Moto trasmesso}
    formula: sqrt((k^2 + (c*Omega)^2)/((k - m*Omega^2)^2 + (c*Omega)^2))
