format: 1
title:
  en: How little damping changes the frequency
  it: Quanto poco lo smorzamento cambia la pulsazione
source:
  en: "*Sistemi ad un grado di libertà*, section 1.1.2, as printed in our copy"
  it: "*Sistemi ad un grado di libertà*, paragrafo 1.1.2, come stampato nella nostra copia"
problem:
  en: >
    The damping ratio of a real structure seldom passes $0.2$. At that value, by how much does the damped frequency
    $\omega_D$ of an oscillator fall short of its natural frequency $\omega$?
  it: >
    Il rapporto di smorzamento di una struttura reale supera di rado $0.2$. Per tale valore, di quanto la pulsazione
    smorzata $\omega_D$ di un oscillatore è inferiore alla pulsazione propria $\omega$?

parameters:
  m: {example: 2 kg, illustrative: true, meaning: {en: Mass, it: Massa}}
  k: {example: 50 N/m, illustrative: true, meaning: {en: Stiffness, it: Rigidezza}}
  xi: {value: 0.2, meaning: {en: Damping ratio, it: Rapporto di smorzamento}}

model: {kind: sdof, mass: m, stiffness: k, damping: {ratio: xi}}

analyses:
  modes: {kind: modal}

references:
  - {quantity: modes.damped_omega, where: (1.9′), printed: 0.98, times: sqrt(k/m)}

exercise:
  problem:
    en: An oscillator of mass $m$ and stiffness $k$ has the damping ratio $\xi$, which is high for a real structure.
    it: >
      Un oscillatore di massa $m$ e rigidezza $k$ ha rapporto di smorzamento $\xi$, elevato per una struttura reale.
  self_contained: true
  ask:
    - quantity: modes.damped_omega / modes.omega
      symbol: \omega_D/\omega
      text:
        en: Find the ratio of its damped frequency to its natural one.
        it: Determinare il rapporto tra la pulsazione smorzata e quella propria.
