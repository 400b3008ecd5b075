format: 1
title: {en: Three-storey shear frame, it: Telaio shear-type a tre piani}
source:
  en: Cap. 12, *Oscillazioni libere non smorzate*, examples E12.1 to E12.3, as printed in our copy
  it: Cap. 12, *Oscillazioni libere non smorzate*, esempi da E12.1 a E12.3, come stampati nella nostra copia
problem:
  en: >
    The floors of a three-storey frame are rigid and carry all its mass. From the ground up, the masses are $2m$,
    $1.5m$ and $m$, and the storeys' stiffnesses are $3k$, $2k$ and $k$. The floors are numbered from the top.
    Assemble the matrices, find the natural frequencies and the modes, and scale the modes so that they are
    orthonormal with respect to the mass.
  it: >
    Gli impalcati di un telaio a tre piani sono rigidi e ne portano tutta la massa. Dal basso verso l'alto, le
    masse valgono $2m$, $1.5m$ e $m$, e le rigidezze di piano $3k$, $2k$ e $k$. I piani sono numerati dall'alto.
    Assemblare le matrici, trovare le pulsazioni proprie e le forme modali, e normalizzare i modi in modo che
    siano ortonormali rispetto alla massa.

parameters:
  m: {value: 200 t, meaning: {en: Mass of the top floor, it: Massa dell'ultimo impalcato}}
  k: {value: 120000 kN/m, meaning: {en: Stiffness of the top storey, it: Rigidezza dell'ultimo piano}}

model:
  kind: shear_building
  number_from: top
  storeys:
    - {mass: 2*m, stiffness: 3*k}
    - {mass: 1.5*m, stiffness: 2*k}
    - {mass: m, stiffness: k}

analyses:
  modes: {kind: modal, normalize: first}

definitions:
  M: model.mass
  K: model.stiffness
  tonne: m/200
  orthonormal: modes.modal_matrix * diag(modes.modal_mass^-0.5)
  rounded: round(orthonormal * sqrt(tonne), 4)

references:
  - quantity: model.storey_matrix[1]
    label: {en: Storey matrix, it: Matrice di piano}
    where: E12.1.1
    times: k/12  # EI/L³, since a storey's k is 12EI/L³
    printed: [[12, -12], [12, 12]]
    erratum:
      corrected: [[12, -12], [-12, 12]]
      reason:
        en: A stiffness matrix is symmetric, and the text's own storey matrices have the minus sign.
        it: Una matrice di rigidezza è simmetrica, e le matrici di piano del testo stesso hanno il segno meno.
  - quantity: model.storey_stiffness
    label: $k_i$
    where: E12.1
    unit: kN/m
    printed: [120000, 240000, 360000]
  - {quantity: K, label: '$\mathbf{K}$', where: E12.1, times: k, printed: [[1, -1, 0], [-1, 3, -2], [0, -2, 5]]}
  - {quantity: M, label: '$\mathbf{M}$', where: E12.1, times: m, printed: [[1.0, 0, 0], [0, 1.5, 0], [0, 0, 2.0]]}
  - {quantity: k/m, label: $\omega^2 / B$, where: E12.1.2, unit: 1/s^2, printed: 600}
  - quantity: modes.polynomial * [1, m/k, (m/k)^2, (m/k)^3]
    label: {en: Cubic in $B$, it: Cubica in $B$}
    where: E12.1
    printed: [1, -5.5, 7.5, -2]
  - {quantity: modes.omega_squared * m/k, label: $B$, where: E12.1, printed: [0.3515, 1.6066, 3.5419]}
  - {quantity: modes.omega, label: $\omega$, where: E12.1, unit: rad/s, printed: [14.52, 31.05, 46.1]}
  - quantity: (K - modes.omega_squared[1] * M)[2:3, 2:3]
    label: {en: "$\\mathbf{A}_{00}$, mode 1", it: "$\\mathbf{A}_{00}$, modo 1"}
    where: E12.2.2
    times: k
    printed: [[2.473, -2], [-2, 4.297]]
  - quantity: (K - modes.omega_squared[2] * M)[2:3, 2:3]
    label: {en: "$\\mathbf{A}_{00}$, mode 2", it: "$\\mathbf{A}_{00}$, modo 2"}
    where: E12.2.4
    times: k
    printed: [[2.59, -2], [-2, 1.787]]
    erratum:
      corrected: [[0.59, -2], [-2, 1.787]]
      reason:
        en: The entry is $3 - 1.5 \times 1.6066 = 0.59$, and the mode that the text goes on to print follows from 0.59.
        it: Il termine vale $3 - 1.5 \times 1.6066 = 0.59$, e il modo che il testo riporta subito dopo discende da 0,59.
  - quantity: (K - modes.omega_squared[3] * M)[2:3, 2:3]
    label: {en: "$\\mathbf{A}_{00}$, mode 3", it: "$\\mathbf{A}_{00}$, modo 3"}
    where: E12.2.6
    times: k
    printed: [[-2.313, -2], [-2, -2.084]]
  - {quantity: "K[2:3, 1]", label: '$\mathbf{A}_{01}$', where: E12.2.2, times: k, printed: [-1, 0]}
  - {quantity: "modes.shape[1]", label: $\phi_1$, where: E12.2, printed: [1.000, 0.649, 0.302]}
  - {quantity: "modes.shape[2]", label: $\phi_2$, where: E12.2, printed: [1.000, -0.607, -0.679]}
  - {quantity: "modes.shape[3]", label: $\phi_3$, where: E12.2, printed: [1.000, -2.542, 2.44]}
  - quantity: modes.modal_mass
    label: {en: 'The sums for $\hat{M}$', it: 'Le somme per $\hat{M}$'}
    where: E12.3
    unit: t
    formula:
      - 200 * (1 + modes.shape[1, 2]^2 + modes.shape[1, 3]^2)
      - 300 * (1 + modes.shape[2, 2]^2 + modes.shape[2, 3]^2)
      - 400 * (1 + modes.shape[3, 2]^2 + modes.shape[3, 3]^2)
    erratum:
      corrected:
        - 200 + 300 * modes.shape[1, 2]^2 + 400 * modes.shape[1, 3]^2
        - 200 + 300 * modes.shape[2, 2]^2 + 400 * modes.shape[2, 3]^2
        - 200 + 300 * modes.shape[3, 2]^2 + 400 * modes.shape[3, 3]^2
      reason:
        en: >
          Each square takes the mass of its own floor. As written, with one mass for a whole mode, the sums give
          302.5, 548.8 and 5366.1, and not the right results that the text prints next.
        it: >
          Ogni quadrato va moltiplicato per la massa del proprio piano. Così come sono scritte, con una sola massa
          per modo, le somme danno 302,5, 548,8 e 5366,1, e non i risultati corretti che il testo riporta dopo.
  - {quantity: modes.modal_mass, label: '$\hat{M}$', where: E12.3, unit: t, printed: [362.6, 494.8, 4519.1]}
  - quantity: orthonormal
    label: $\hat{\mathbf{\Phi}}$
    where: E12.3
    unit: 1/sqrt(t)
    printed:
      - [0.0525, 0.0450, 0.0149]
      - [0.0341, -0.0273, -0.0378]
      - [0.0159, -0.0305, 0.0363]
  - quantity: rounded' * M * rounded / tonne
    label:
      en: $\hat{\mathbf{\Phi}}^\mathrm{T} \mathbf{M} \hat{\mathbf{\Phi}}$, from the four-decimal modes
      it: $\hat{\mathbf{\Phi}}^\mathrm{T} \mathbf{M} \hat{\mathbf{\Phi}}$, dai modi a quattro decimali
    where: E12.3
    printed:
      - [1.0012, -0.0008, 0.0006]
      - [-0.0008, 1.0007, 0.0008]
      - [0.0006, 0.0008, 1.0001]
  - {quantity: "orthonormal' * M * orthonormal", label: '$\mathbf{I}$', where: "12.26", formula: identity(3)}

exercise:
  problem:
    en: The floors of a three-storey frame are rigid and carry all its mass. They are numbered from the top.
    it: Gli impalcati di un telaio a tre piani sono rigidi e ne portano tutta la massa. Sono numerati dall’alto.
  self_contained: true
  vary:
    m: {from: 120 t, to: 300 t, step: 10 t}
    k: {from: 80000 kN/m, to: 200000 kN/m, step: 5000 kN/m}
  ask:
    - quantity: model.stiffness
      symbol: K
      text:
        en: Find the stiffness matrix.
        it: Determinare la matrice di rigidezza.
    - quantity: modes.omega
      text:
        en: Find the natural circular frequencies.
        it: Determinare le pulsazioni proprie.
    - quantity: modes.shape[1]
      text:
        en: Find the first mode, with the sway of the top floor set to one.
        it: Determinare il primo modo, con lo spostamento dell’ultimo impalcato uguale a uno.
    - quantity: modes.modal_mass[1]
      symbol: M_1
      text:
        en: Find its modal mass.
        it: Determinarne la massa modale.
