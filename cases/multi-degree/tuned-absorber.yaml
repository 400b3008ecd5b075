format: 1
title: {en: A tuned vibration absorber, it: Un assorbitore dinamico accordato}
source: {en: Closed forms of the undamped absorber, it: Forme chiuse dell'assorbitore non smorzato}
problem:
  en: >
    A mass $m$ on a spring $k$ is driven at its own frequency $\sqrt{k/m}$ by a force of amplitude $F_0$. A second
    mass $m/2$ is hung from it by a spring $k/2$, and so is tuned to the same frequency. Find the two new
    frequencies. Show that the first mass then stands still, and compare the springs' forces with their static ones.
  it: >
    Una massa $m$ su una molla $k$ è eccitata alla sua pulsazione propria $\sqrt{k/m}$ da una forza di ampiezza $F_0$.
    Le si collega, con una molla $k/2$, una seconda massa $m/2$, accordata così alla stessa pulsazione. Trovare le due
    nuove pulsazioni. Mostrare che la prima massa resta ferma, e confrontare le forze nelle molle con quelle statiche.

parameters:
  m: {unit: kg}
  k: {unit: N/m}
  F0: {unit: N}

model:
  kind: chain
  masses: [m, m/2]
  springs:
    - {between: [ground, 1], stiffness: k}
    - {between: [1, 2], stiffness: k/2}

analyses:
  modes: {kind: modal, normalize: first}
  driven: {kind: harmonic, force: [F0, 0], omega: sqrt(k/m), normalize: first}
  held: {kind: static, force: [F0, 0]}

references:
  - {quantity: modes.omega, label: $\omega$, formula: [sqrt(k/(2*m)), sqrt(2*k/m)]}
  - {quantity: driven.real, label: $X$, formula: [0, -2*F0/k]}
  - quantity: driven.spring_force_amplitude
    label: {en: Forces in the springs, it: Forze nelle molle}
    formula: [0, F0]
  - quantity: held.spring_force
    label: {en: Static forces in the springs, it: Forze statiche nelle molle}
    formula: [F0, 0]
