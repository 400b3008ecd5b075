format: 1
title:
  en: Three rigid bars on a moving support
  it: Tre aste rigide con un appoggio mobile
source:
  en: Capitolo secondo, *Vibrazioni*, problem 6, as printed in our copy
  it: Capitolo secondo, *Vibrazioni*, problema 6, come stampato nella nostra copia
problem:
  en: >
    Three rigid bars of length $a$ span from a roller at A to a pin at D. Elastic hinges of stiffness $2k$ and $k$
    join them at B and C, and they carry the masses $m$, $2m$ and $3m$ at their midpoints.
    The roller moves up and down by $\Delta \sin \omega_q t$. Measure the coordinates from the line AD as it moves.
    Find the load that the motion of the support amounts to, and the steady amplitude of each mode, with the modes
    scaled to the strain energy $\epsilon$. The text gives no numbers: those of the examples are ours.
  it: >
    Tre aste rigide di lunghezza $a$ vanno da un carrello in A a una cerniera in D. Le uniscono in B e in C due conci
    elastici di rigidezza $2k$ e $k$, e nelle loro mezzerie sono concentrate le masse $m$, $2m$ e $3m$.
    Il carrello subisce un cedimento verticale alterno $\Delta \sin \omega_q t$. Misurare le coordinate rispetto alla
    congiungente mobile AD. Trovare il carico equivalente al moto dell’appoggio e l’ampiezza a regime di ciascun
    modo, con i modi normalizzati all’energia elastica $\epsilon$. Il testo non dà valori numerici: quelli
    d’esempio sono nostri.

parameters:
  a: {example: 2 m, meaning: {en: Length of each bar, it: Lunghezza di ogni asta}}
  m: {example: 100 kg, meaning: {en: Mass on the first bar, it: Massa sulla prima asta}}
  k: {example: 40000 N*m, meaning: {en: Stiffness of the hinge at C, it: Rigidezza del concio in C}}
  Delta: {example: 0.01 m, meaning: {en: Amplitude of the support’s motion, it: Ampiezza del cedimento}}
  omega_q: {example: 6 rad/s, meaning: {en: Its circular frequency, it: La sua pulsazione}}
  epsilon: {example: 1 N*m, meaning: {en: Strain energy of a normalised shape, it: Energia elastica di una forma normalizzata}}

model:
  kind: rigid_bars
  joints: {A: 0, B: a, C: 2*a, D: 3*a}
  supports: {A: roller, D: pin}
  rotational_springs: {B: 2*k, C: k}
  masses: [{at: a/2, mass: m}, {at: 3*a/2, mass: 2*m}, {at: 5*a/2, mass: 3*m}]
  coordinates: [{rotation: [A, B]}, {rotation: [C, D]}]

analyses:
  modes: {kind: modal, normalize: first}
  shaken: {kind: harmonic, support: {at: A, displacement: Delta}, omega: omega_q, normalize: stiffness, method: modal}

definitions:
  U: sqrt(2*epsilon) * shaken.modal_matrix
  c: shaken.modal_real[:, 1] / sqrt(2*epsilon)
  b: shaken.support_load
  omega_1: modes.omega[1]
  omega_2: modes.omega[2]

references:
  - {quantity: model.conversion, where: (108), times: a, printed: [[-1/2, 0], [-1/2, 1/2], [0, 1/2]]}
  - {quantity: shaken.rigid_motion, label: '$\mathbf{v}_\Delta$', where: "(108), (110)", times: Delta, printed: [5/6, 1/2, 1/6]}
  - quantity: ((model.stiffness - omega_q^2*model.mass) * shaken.real[:, 1])[1] / b[1]
    label: {en: Amplitude of the load over $B_1$, it: Ampiezza del carico divisa per $B_1$}
    where: {en: before (111), it: prima della (111)}
    formula: omega_q
    erratum:
      corrected: omega_q^2
      reason:
        en: >
          The load is printed as $-\mathbf{V}^\mathrm{T} \mathbf{M} \dot{\mathbf{v}}_\Delta$, with one dot. It is an
          inertia force and needs two, which give the $\omega_q^2$ of (111).
        it: >
          Il carico è stampato come $-\mathbf{V}^\mathrm{T} \mathbf{M} \dot{\mathbf{v}}_\Delta$, con un solo punto. È una
          forza d’inerzia e ne richiede due, che danno l’$\omega_q^2$ della (111).
  - {quantity: modes.shape, where: &before {en: before (117) and (118), it: prima delle (117) e (118)}, printed: [[1, "-1,3014"], [1, "0,6586"]]}
  - {quantity: model.stiffness, where: *before, times: k, printed: [[9, 6], [6, 6]]}
  - {quantity: "modes.modal_stiffness[1]", where: *before, times: k, printed: "3,545"}
  - {quantity: "U[:, 1]", label: '$\mathbf{u}_1$', where: (117), times: sqrt(2*epsilon/k), printed: ["0,5311", "-0,6912"]}
  - {quantity: "U[:, 2]", label: '$\mathbf{u}_2$', where: (118), times: sqrt(2*epsilon/k), printed: ["0,2264", "0,1491"]}
  - quantity: U' * model.stiffness * U
    label: '$\mathbf{U}^\mathrm{T} \mathbf{K} \mathbf{U}$'
    where: (80)
    formula: [[2*epsilon, 0], [0, 2*epsilon]]
  - quantity: U' * model.mass * U
    label: '$\mathbf{U}^\mathrm{T} \mathbf{M} \mathbf{U}$'
    where: (81)
    formula: [[2*epsilon/omega_1^2, 0], [0, 2*epsilon/omega_2^2]]
  - quantity: model.conversion' * diag(model.masses)
    label: '$\mathbf{V}^\mathrm{T} \mathbf{m}$'
    where: &after {en: after (118), it: dopo la (118)}
    times: m*a
    printed: [[-1/2, -1, 0], [0, 1, 3/2]]
  - {quantity: b, label: $B$, where: *after, times: m*a*Delta, printed: [-11/12, 3/4]}
  - quantity: c
    label: $c^*$
    where: (115)
    formula: modes.omega^2*omega_q^2/(2*epsilon)*(U' * b)/(modes.omega^2 - omega_q^2)
  - quantity: c[1]
    label: $c_1^*$
    where: (119)
    times: m*a*Delta/sqrt(2*epsilon*k) * omega_1^2*omega_q^2/(omega_1^2 - omega_q^2)
    printed: "1,0052"
    erratum:
      corrected: "-1,0052"
      reason:
        en: $B_1$ is negative and $B_2$ positive, so both terms of $0.5311 \, B_1 - 0.6912 \, B_2$ are negative.
        it: $B_1$ è negativo e $B_2$ positivo, quindi i due termini di $0.5311 \, B_1 - 0.6912 \, B_2$ sono entrambi negativi.
  - quantity: c[2]
    label: $c_2^*$
    where: (120)
    times: m*a*Delta/sqrt(2*epsilon*k) * omega_2^2*omega_q^2/(omega_2^2 - omega_q^2)
    printed: "-0,0957"

exercise:
  problem:
    en: >
      Three rigid bars of length $a$ span from a roller at A to a pin at D. Elastic hinges of stiffness $2k$ and $k$
      join them at B and C, and they carry the masses $m$, $2m$ and $3m$ at their midpoints. Take the rotations of
      the two outer bars as coordinates. The roller moves up and down by $\Delta\sin\omega_q t$: measure the
      coordinates from the line AD as it moves.
    it: >
      Tre aste rigide di lunghezza $a$ vanno da un carrello in A a una cerniera in D. Le collegano in B e in C conci
      elastici di rigidezza $2k$ e $k$, e portano in mezzeria le masse $m$, $2m$ e $3m$. Si assumano come coordinate
      le rotazioni delle due aste esterne. Il carrello si muove in verticale di $\Delta\sin\omega_q t$: si misurino
      le coordinate dalla retta AD in moto.
  self_contained: true
  ask:
    - quantity: shaken.support_load / Delta
      symbol: b
      text:
        en: >
          Find the vector $\mathbf{b}$ for which the support loads the coordinates by
          $\omega_q^2\,\mathbf{b}\,\Delta\sin\omega_q t$.
        it: >
          Determinare il vettore $\mathbf{b}$ per cui il vincolo carica le coordinate con
          $\omega_q^2\,\mathbf{b}\,\Delta\sin\omega_q t$.
    - quantity: modes.omega
      text:
        en: Find the values of $\omega_q$ that cause resonance.
        it: Determinare i valori di $\omega_q$ che danno risonanza.
    - text:
        en: Write the steady amplitude of each mode.
        it: Scrivere l’ampiezza a regime di ciascun modo.
