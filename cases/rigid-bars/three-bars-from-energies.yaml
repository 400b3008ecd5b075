format: 1
title:
  en: Three rigid bars, by Lagrange’s equations
  it: Tre aste rigide, con le equazioni di Lagrange
source:
  en: Capitolo secondo, *Vibrazioni*, problem 4, as printed in our copy
  it: Capitolo secondo, *Vibrazioni*, problema 4, come stampato nella nostra copia
problem:
  en: >
    Three rigid bars of length $a$ span from a roller at A to a pin at D. Elastic hinges of stiffness $2k$ and $k$
    join them at B and C, and they carry the masses $m$, $2m$ and $3m$ at their midpoints.
    In the rotations $\varphi_1$ and $\varphi_2$ of the outer bars, the masses move by $-a\varphi_1/2$,
    $a(\varphi_2 - \varphi_1)/2$ and $a\varphi_2/2$, and the hinges turn by $-(2\varphi_1 + \varphi_2)$ and
    $\varphi_1 + 2\varphi_2$. Write the energies, derive the equations of motion from them, and find the modes.
  it: >
    Tre aste rigide di lunghezza $a$ vanno da un carrello in A a una cerniera in D. Le uniscono in B e in C due conci
    elastici di rigidezza $2k$ e $k$, e nelle loro mezzerie sono concentrate le masse $m$, $2m$ e $3m$.
    Dette $\varphi_1$ e $\varphi_2$ le rotazioni delle aste estreme, le masse si spostano di $-a\varphi_1/2$,
    $a(\varphi_2 - \varphi_1)/2$ e $a\varphi_2/2$, e i conci ruotano di $-(2\varphi_1 + \varphi_2)$ e
    $\varphi_1 + 2\varphi_2$. Scrivere le energie, ricavarne le equazioni del moto e trovare i modi.

parameters:
  a: {unit: m, meaning: {en: Length of each bar, it: Lunghezza di ogni asta}}
  m: {unit: kg, meaning: {en: Mass on the first bar, it: Massa sulla prima asta}}
  k: {unit: N*m, meaning: {en: Stiffness of the hinge at C, it: Rigidezza del concio in C}}

model:
  kind: lagrangian
  coordinates: [varphi1, varphi2]
  kinetic: m/2*((a/2*varphi1_dot)^2 + 2*(a/2*(varphi2_dot - varphi1_dot))^2 + 3*(a/2*varphi2_dot)^2)
  potential: (2*k*(2*varphi1 + varphi2)^2 + k*(varphi1 + 2*varphi2)^2)/2

analyses:
  modes: {kind: modal, normalize: first}

references:
  - {quantity: model.mass, where: (38), times: m*a^2, printed: [[3/4, -1/2], [-1/2, 5/4]]}
  - {quantity: model.stiffness, where: (42), times: k, printed: [[9, 6], [6, 6]]}
  - {quantity: modes.omega, where: (59), times: sqrt(k/m)/a, printed: ["0,922", "5,549"]}
  - {quantity: modes.shape, where: (60), printed: [[1, "-1,3014"], [1, "0,6586"]]}

exercise:
  problem:
    en: >
      Three rigid bars of length $a$ span from a roller at A to a pin at D. Elastic hinges of stiffness $2k$ and $k$
      join them at B and C, and they carry the masses $m$, $2m$ and $3m$ at their midpoints. Take the rotations of
      the two outer bars as coordinates. In these, $\varphi_1$ and $\varphi_2$, the masses move by $-a\varphi_1/2$,
      $a(\varphi_2-\varphi_1)/2$ and $a\varphi_2/2$, and the hinges turn by $-(2\varphi_1+\varphi_2)$ and
      $\varphi_1+2\varphi_2$.
    it: >
      Tre aste rigide di lunghezza $a$ vanno da un carrello in A a una cerniera in D. Le collegano in B e in C conci
      elastici di rigidezza $2k$ e $k$, e portano in mezzeria le masse $m$, $2m$ e $3m$. Si assumano come coordinate
      le rotazioni delle due aste esterne. Dette queste $\varphi_1$ e $\varphi_2$, le masse si spostano di
      $-a\varphi_1/2$, $a(\varphi_2-\varphi_1)/2$ e $a\varphi_2/2$, e i conci ruotano di $-(2\varphi_1+\varphi_2)$ e
      $\varphi_1+2\varphi_2$.
  self_contained: true
  ask:
    - text:
        en: Write the energies, and derive Lagrange’s equations from them.
        it: Scrivere le energie e ricavarne le equazioni di Lagrange.
    - quantity: modes.omega
      text:
        en: Find the natural circular frequencies.
        it: Determinare le pulsazioni proprie.
