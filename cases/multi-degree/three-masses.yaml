format: 1
title:
  en: "Three masses: free and forced vibration"
  it: "Tre masse: vibrazioni libere e forzate"
source:
  en: Appendice A5-3, *Sistema con tre gradi di libertà*, as printed in our copy
  it: Appendice A5-3, *Sistema con tre gradi di libertà*, come stampata nella nostra copia
problem:
  en: >
    Three masses $2m$, $m$ and $3m$ slide on a line without friction. A spring $k$ ties the first to a wall, a
    spring $2k$ joins it to the second, and a spring $k$ joins the second to the third. Find the natural
    frequencies and the modes. Then find the steady response to a force $F_0 \sin \Omega t$ on the second mass,
    and see how much of it the first mode, and the first two, account for.
  it: >
    Tre masse $2m$, $m$ e $3m$ scorrono senza attrito su una retta. Una molla $k$ lega la prima a una parete, una
    molla $2k$ la collega alla seconda e una molla $k$ collega la seconda alla terza. Trovare le pulsazioni
    proprie e le forme modali. Trovare poi la risposta a regime a una forza $F_0 \sin \Omega t$ sulla seconda
    massa, e valutare quanta parte ne colgono il primo modo e i primi due.

parameters:
  m: {unit: kg}
  k: {unit: N/m}
  F0: {unit: N}

model:
  kind: chain
  masses: [2*m, m, 3*m]
  springs:
    - {between: [ground, 1], stiffness: k}
    - {between: [1, 2], stiffness: 2*k}
    - {between: [2, 3], stiffness: k}

analyses:
  modes: {kind: modal, normalize: first}
  forced: {kind: harmonic, force: [0, F0, 0], normalize: first, plot: 1}

definitions:
  M: model.mass
  K: model.stiffness
  Phi: modes.modal_matrix

references:
  - {quantity: M, label: '$\mathbf{M}$', where: A5-3.1, times: m, printed: [[2, 0, 0], [0, 1, 0], [0, 0, 3]]}
  - {quantity: K, label: '$\mathbf{K}$', where: A5-3.1, times: k, printed: [[3, -2, 0], [-2, 3, -1], [0, -1, 1]]}
  - quantity: inv(M)
    label: $\mathbf{M}^{-1}$
    where: A5-3.2
    times: 1/m
    printed: [[1/2, 0, 0], [0, 1, 0], [0, 0, 1/3]]
  - quantity: inv(M) * K
    label: $\mathbf{A} = \mathbf{M}^{-1} \mathbf{K}$
    where: A5-3.3
    times: k/m
    printed: [[3/2, -1, 0], [-2, 3, -1], [0, -1/3, 1/3]]
  - {quantity: modes.omega, label: $\omega$, where: A5-3.4, times: sqrt(k/m), printed: [0.324305, 0.899227, 1.97978]}
  - quantity: modes.shape[1] / norm(modes.shape[1])
    label: $\phi_1 / |\phi_1|$
    where: A5-3.4
    printed: [0.3753, 0.5235, 0.7649]
  - quantity: modes.modal_matrix
    label: $\mathbf{\Phi}$
    where: A5-3.4, A5-3.5
    printed:
      - [1, 1, 1]
      - [1.3948, 0.6914, -2.4196]
      - [2.0378, -0.4849, 0.2249]
  - quantity: inv(Phi)
    label: $\mathbf{\Phi}^{-1}$
    where: A5-3.7
    printed:
      - [0.121926, 0.085032, 0.372691]
      - [0.628262, 0.217181, -0.456957]
      - [0.249811, -0.302214, 0.084266]
  - {quantity: modes.modal_mass, label: $m_j$, where: A5-3.10, times: m, printed: [16.403, 3.1834, 8.0062]}
  - {quantity: modes.modal_stiffness, label: $k_j$, where: A5-3.10, times: k, printed: [1.7252, 2.5741, 31.381]}
  - quantity: sqrt(diag(Phi' * K * Phi) / diag(Phi' * M * Phi))
    label: $\sqrt{k_j / m_j}$
    where: A5-3.11
    times: sqrt(k/m)
    printed: [0.3243, 0.8992, 1.9798]
  - quantity: Phi' * forced.force
    label: $\mathbf{\Phi}^\mathrm{T} \mathbf{F}$
    where: A5-3.13
    times: F0
    printed: [1.3948, 0.6914, -2.4196]
  - quantity: forced.modal_force
    label: {en: Numerator of $Q_j$, it: Numeratore di $Q_j$}
    where: A5-3.15
    times: F0
    printed: [1.3948, 0.6914, -2.4186]
    erratum:
      corrected: [1.3948, 0.6914, -2.4195]
      reason:
        en: The third digit after the point is mistyped. Two lines earlier, A5-3.13 has the same number as 2.4196.
        it: La terza cifra decimale è sbagliata. Due righe prima, la A5-3.13 riporta lo stesso numero come 2,4196.
  - {quantity: forced.modal_stiffness, label: $k_j$, where: A5-3.15, times: k, printed: [1.725, 2.574, 31.381]}
  - {quantity: forced.modal_mass, label: $m_j$, where: A5-3.15, times: m, printed: [16.41, 3.1834, 8.006]}
  - {quantity: "forced.modal_static[1:2]", label: $Q_j$, where: A5-3.15, times: F0/k, printed: [0.8086, 0.2686]}
  - quantity: forced.modal_static[3]
    label: $Q_3$
    where: A5-3.15
    times: F0/k
    printed: -0.0770
    tolerance: 0.2%
    reason: &carried
      en: The text divides its misprinted 2.4186 by 31.381, which gives 0.07707, and truncates it.
      it: Il testo divide il refuso 2,4186 per 31,381, ottenendo 0,07707, e tronca il risultato.
  - quantity: forced.contribution[1, 1:2]
    label: {en: "$X_1$, modes 1 and 2", it: "$X_1$, modi 1 e 2"}
    where: A5-3.16
    times: F0/k
    printed: [0.8086, 0.2686]
  - quantity: forced.contribution[1, 3]
    label: {en: "$X_1$, mode 3", it: "$X_1$, modo 3"}
    where: A5-3.16
    times: F0/k
    printed: -0.0770
    tolerance: 0.2%
    reason: *carried
  - quantity: forced.contribution[2, 1]
    label: {en: "$X_2$, mode 1", it: "$X_2$, modo 1"}
    where: A5-3.16
    times: F0/k
    printed: 1.12177
    erratum:
      corrected: 1.12774
      reason:
        en: The term is $\phi_{21} Q_1$, and the text's own values give $1.3948 \times 0.8086 = 1.1278$.
        it: Il termine è $\phi_{21} Q_1$, e i valori del testo stesso danno $1.3948 \times 0.8086 = 1.1278$.
  - quantity: forced.contribution[2, 2]
    label: {en: "$X_2$, mode 2", it: "$X_2$, modo 2"}
    where: A5-3.16
    times: F0/k
    printed: 0.1857
  - quantity: forced.contribution[2, 3]
    label: {en: "$X_2$, mode 3", it: "$X_2$, modo 3"}
    where: A5-3.16
    times: F0/k
    printed: -0.1865
    erratum:
      corrected: 0.1866
      reason:
        en: Both factors of $\phi_{23} Q_3$ are negative, and the three terms must add up to the static $1.5 \, F_0/k$.
        it: I due fattori di $\phi_{23} Q_3$ sono negativi, e la somma dei tre termini deve dare il valore statico $1.5 \, F_0/k$.
  - quantity: forced.contribution[3]
    label: {en: "$X_3$, by mode", it: "$X_3$, per modo"}
    where: A5-3.16
    times: F0/k
    printed: [1.6478, -0.1302, -0.01734]

exercise:
  problem:
    en: >
      Three masses slide on a line without friction, tied to a wall and to one another by springs. A force
      $F_0\sin\Omega t$ acts on the second.
    it: >
      Tre masse scorrono senza attrito su una retta, legate da molle a una parete e tra loro. Sulla seconda agisce
      una forza $F_0\sin\Omega t$.
  self_contained: true
  ask:
    - quantity: modes.omega
      text:
        en: Find the natural circular frequencies.
        it: Determinare le pulsazioni proprie.
    - quantity: modes.shape[1]
      text:
        en: Find the first mode, with its first entry set to one.
        it: Determinare il primo modo, con la prima componente uguale a uno.
    - quantity: forced.modal_static
      symbol: Q
      text:
        en: With every mode scaled in that way, find the static response of each to $F_0$.
        it: Con tutti i modi normalizzati così, determinare la risposta statica di ciascuno a $F_0$.
    - text:
        en: Sketch the steady response of the first mass against $\Omega$, with one, two and three modes.
        it: Tracciare la risposta a regime della prima massa in funzione di $\Omega$, con uno, due e tre modi.
