format: 1
title:
  en: Three rigid bars under a harmonic load
  it: Tre aste rigide soggette a un carico armonico
source:
  en: Capitolo secondo, *Vibrazioni*, problem 5, as printed in our copy
  it: Capitolo secondo, *Vibrazioni*, problema 5, come stampato nella nostra copia
problem:
  en: >
    Three rigid bars of length $a$ span from a roller at A to a pin at D. Elastic hinges of stiffness $2k$ and $k$
    join them at B and C, and they carry the masses $m$, $2m$ and $3m$ at their midpoints.
    From rest, a uniform downward load $q \sin \omega_q t$ acts on the whole span. Find the generalised forces, and
    the motion in the coordinates and mode by mode. The text gives no numbers: those of the plots are ours.
  it: >
    Tre aste rigide di lunghezza $a$ vanno da un carrello in A a una cerniera in D. Le uniscono in B e in C due conci
    elastici di rigidezza $2k$ e $k$, e nelle loro mezzerie sono concentrate le masse $m$, $2m$ e $3m$.
    A partire dalla quiete agisce su tutta la luce un carico uniforme $q \sin \omega_q t$, diretto verso il basso.
    Trovare le forze generalizzate, e il moto nelle coordinate lagrangiane e in quelle modali. Il testo non dà valori
    numerici: quelli dei grafici sono nostri.

parameters:
  a: {example: 2 m, meaning: {en: Length of each bar, it: Lunghezza di ogni asta}}
  m: {example: 100 kg, meaning: {en: Mass on the first bar, it: Massa sulla prima asta}}
  k: {example: 40000 N*m, meaning: {en: Stiffness of the hinge at C, it: Rigidezza del concio in C}}
  q: {example: 50 N/m, meaning: {en: Amplitude of the load, it: Ampiezza del carico}}
  omega_q: {example: 6 rad/s, meaning: {en: Its circular frequency, it: La sua pulsazione}}

model:
  kind: rigid_bars
  joints: {A: 0, B: a, C: 2*a, D: 3*a}
  supports: {A: roller, D: pin}
  rotational_springs: {B: 2*k, C: k}
  masses: [{at: a/2, mass: m}, {at: 3*a/2, mass: 2*m}, {at: 5*a/2, mass: 3*m}]
  loads: [{along: [A, D], per_length: q}]
  coordinates: [{rotation: [A, B]}, {rotation: [C, D]}]

analyses:
  motion: {kind: forced, omega: omega_q, normalize: stiffness}

# The modes have uᵀKu = 1, which is the text's 2ε.
definitions:
  Z: model.stiffness - omega_q^2*model.mass
  omega_i: motion.natural_omega
  omega_1: omega_i[1]
  omega_2: omega_i[2]
  U: motion.modal_matrix
  Q: model.loads
  c: omega_i^2*(U' * Q)/(omega_i^2 - omega_q^2)

references:
  - quantity: -model.loads
    label: $\partial P / \partial \varphi$
    where: {en: after (96), it: dopo la (96)}
    times: q*a^2
    printed: [-1, 1]
    erratum:
      corrected: [1, -1]
      reason:
        en: >
          By (23) the area under the deflected bars is $a^2 (\varphi_2 - \varphi_1)$, so with $q$ along $v$ the text’s
          own $P = -\int q v \, dz$ is $q a^2 (\varphi_1 - \varphi_2)$. The minus sign is dropped.
        it: >
          Per le (23) l’area della deformata è $a^2 (\varphi_2 - \varphi_1)$; con $q$ concorde a $v$, la stessa
          $P = -\int q v \, dz$ del testo vale quindi $q a^2 (\varphi_1 - \varphi_2)$. Il segno meno è andato perso.
  - {quantity: model.mass, where: "(97), (101)", times: m*a^2/8, printed: [[6, -4], [-4, 10]]}
  - {quantity: model.stiffness, where: "(97), (101)", times: 3*k/2, printed: [[6, 4], [4, 4]]}
  - quantity: model.loads
    where: (97), (99), (101)
    times: q*a^2
    printed: [1, -1]
    erratum:
      corrected: [-1, 1]
      reason:
        en: The sign lost from $P$ is carried on. A downward load turns the first bar clockwise, against $\varphi_1$.
        it: Il segno perso in $P$ si propaga. Un carico verso il basso ruota la prima asta in senso orario, opposto a $\varphi_1$.
  - quantity: Z/2
    label: '$(\mathbf{K} - \omega_q^2 \mathbf{M})/2$'
    where: &after {en: after (101), it: dopo la (101)}
    formula:
      - [-3/8*m*a^2*omega_q^2 + 9*k/2, m*a^2*omega_q^2/4 + 3*k]
      - [m*a^2*omega_q^2/4 + 3*k, -5/8*m*a^2*omega_q^2 + 3*k]
  - quantity: Z/2 * motion.forced_sine
    label: '$(\mathbf{K} - \omega_q^2 \mathbf{M}) \, \boldsymbol{\varphi}^*/2$'
    where: *after
    times: q*a^2
    printed: [1/2, -1/2]
    erratum:
      corrected: [-1/2, 1/2]
      reason:
        en: This is half of the load vector (99), with its wrong sign.
        it: È la metà del vettore dei carichi (99), con il suo segno errato.
  - quantity: motion.modal_forced_sine
    label: $c^*$
    where: (105)
    formula: omega_i^2*(U' * Q)/(omega_i^2 - omega_q^2)
  - quantity: motion.modal_cosine
    label: {en: Coefficient of $\cos \omega_i t$, it: Coefficiente di $\cos \omega_i t$}
    where: &before {en: before (106), it: prima della (106)}
    printed: [0, 0]
  - quantity: motion.modal_sine
    label: {en: Coefficient of $\sin \omega_i t$, it: Coefficiente di $\sin \omega_i t$}
    where: *before
    formula: -omega_q*c/omega_i
  - quantity: motion.modal_displacement[1]
    label: $c_1(t)$
    where: (106)
    at: [0.4, 1.5]
    formula: c[1]*(-omega_q/omega_1*sin(omega_1*t) + sin(omega_q*t))
  - quantity: motion.modal_displacement[2]
    label: $c_2(t)$
    where: (106)
    at: [0.4, 1.5]
    formula: c[2]*(-omega_q/omega_2*sin(omega_2*t) + sin(omega_q*t))

exercise:
  problem:
    en: >
      Three rigid bars of length $a$ span from a roller at A to a pin at D. Elastic hinges of stiffness $2k$ and $k$
      join them at B and C, and they carry the masses $m$, $2m$ and $3m$ at their midpoints. Take the rotations of
      the two outer bars as coordinates. From rest, a uniform downward load $q\sin\omega_q t$ acts on the whole
      span.
    it: >
      Tre aste rigide di lunghezza $a$ vanno da un carrello in A a una cerniera in D. Le collegano in B e in C conci
      elastici di rigidezza $2k$ e $k$, e portano in mezzeria le masse $m$, $2m$ e $3m$. Si assumano come coordinate
      le rotazioni delle due aste esterne. A partire dalla quiete, su tutta la luce agisce un carico uniforme
      $q\sin\omega_q t$ verso il basso.
  self_contained: true
  ask:
    - quantity: model.loads
      symbol: Q
      text:
        en: Find the amplitudes of the generalised forces.
        it: Determinare le ampiezze delle forze generalizzate.
    - quantity: motion.forced_sine
      symbol: X
      text:
        en: Find the coefficients of $\sin\omega_q t$ in the motion, in radians.
        it: Determinare i coefficienti di $\sin\omega_q t$ nel moto, in radianti.
    - text:
        en: Write the whole motion, mode by mode.
        it: Scrivere il moto completo, modo per modo.
