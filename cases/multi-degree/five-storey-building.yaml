format: 1
title:
  en: "A five-storey building: modes and participation"
  it: "Un edificio di cinque piani: modi e partecipazione"
source:
  en: Sáez Pérez, *Estructuras III* (ETS de Arquitectura de Sevilla), as quoted in the XC test modal_analysis_test_01
  it: Sáez Pérez, *Estructuras III* (ETS de Arquitectura de Sevilla), come citato nel test modal_analysis_test_01 di XC
problem:
  en: >
    Each of five rigid floors has the mass $m$ and stands on twenty square concrete columns, clamped at both ends.
    The columns grow thinner with height, and the ground storey is taller than the others. Find the periods, the
    modes, and the share $\Gamma_j \phi_j$ that each of the first three modes takes of a motion of the ground.
  it: >
    Ciascuno di cinque impalcati rigidi ha massa $m$ e poggia su venti pilastri quadrati di calcestruzzo,
    incastrati alle due estremità. I pilastri si rastremano con l’altezza e il piano terra è più alto degli altri.
    Trovare i periodi, i modi e la quota $\Gamma_j \phi_j$ di un moto del suolo che spetta a ciascuno dei primi
    tre modi.

parameters:
  m: {value: 134400 kg, meaning: {en: Mass of a floor, it: Massa di un impalcato}}
  E: {value: 20 GPa, meaning: {en: Young’s modulus, it: Modulo elastico}}
  b1: {value: 0.45 m, meaning: {en: "Side of the columns, storey 1", it: "Lato dei pilastri, piano 1"}}
  b2: {value: 0.40 m, meaning: {en: "Side of the columns, storeys 2 and 3", it: "Lato dei pilastri, piani 2 e 3"}}
  b3: {value: 0.35 m, meaning: {en: "Side of the columns, storeys 4 and 5", it: "Lato dei pilastri, piani 4 e 5"}}
  h1: {value: 4 m, meaning: {en: Height of storey 1, it: Altezza del piano 1}}
  h: {value: 3 m, meaning: {en: Height of the other storeys, it: Altezza degli altri piani}}

model:
  kind: shear_building
  storeys:
    - {mass: m, height: h1, columns: {count: 20, E: E, I: b1^4/12}}
    - {mass: m, height: h, columns: {count: 20, E: E, I: b2^4/12}, repeat: 2}
    - {mass: m, height: h, columns: {count: 20, E: E, I: b3^4/12}, repeat: 2}

analyses:
  modes: {kind: modal}

references:
  - {quantity: modes.period, printed: [0.468, 0.177, 0.105, 0.084, 0.065], unit: s}
  - {quantity: "modes.shape[1]", printed: [0.323, 0.521, 0.685, 0.891, 1.000]}
  - quantity: modes.shape[2]
    printed: [-0.764, -0.941, -0.700, 0.241, 1.000]
    erratum:
      corrected: [-0.764, -0.941, -0.700, 0.242, 1.000]
      reason:
        en: The equilibrium of the roof gives the entry below it as $1 - m\omega_2^2/k_5 = 0.2420$.
        it: L’equilibrio della copertura dà per il piano sottostante $1 - m\omega_2^2/k_5 = 0.2420$.
  - {quantity: "modes.shape[3]", printed: [0.946, 0.378, -0.672, -1.000, 0.849]}
  - quantity: modes.shape[4]
    printed: [0.897, -0.251, -0.907, 1.000, -0.427]
    erratum:
      corrected: [0.897, -0.251, -0.907, 1.000, -0.428]
      reason:
        en: The equilibrium of the roof gives its entry as $1/(1 - m\omega_4^2/k_5) = -0.4281$.
        it: L’equilibrio della copertura dà per essa $1/(1 - m\omega_4^2/k_5) = -0.4281$.
  - {quantity: "modes.shape[5]", printed: [-0.623, 1.000, -0.658, 0.195, -0.042]}
  - quantity: modes.participation[1] * modes.shape[1]
    label: $\Gamma_1 \boldsymbol{\phi}_1$
    printed: [0.419, 0.676, 0.889, 1.157, 1.298]
    erratum:
      corrected: [0.419, 0.675, 0.888, 1.155, 1.296]
      reason:
        en: The row is the first mode times 1.298, but that mode as printed gives $\Gamma_1 = 3.420/2.639 = 1.296$.
        it: La riga è il primo modo per 1,298, ma il modo stampato dà $\Gamma_1 = 3.420/2.639 = 1.296$.
  - quantity: modes.participation[2] * modes.shape[2]
    label: $\Gamma_2 \boldsymbol{\phi}_2$
    printed: [0.295, 0.363, 0.27, -0.093, -0.386]
    tolerance: 0.3%
    reason:
      en: The second mode as printed, to three decimals, gives $\Gamma_2 = -0.3858$ and exactly this row.
      it: Il secondo modo stampato, con tre decimali, dà $\Gamma_2 = -0.3858$ ed esattamente questa riga.
  - quantity: modes.participation[3] * modes.shape[3]
    label: $\Gamma_3 \boldsymbol{\phi}_3$
    printed: [0.148, 0.059, -0.105, -0.156, 0.133]
    tolerance: 0.4%
    reason:
      en: The third mode as printed gives 0.1476 and 0.1325 for the first and last entries, which were rounded up.
      it: Il terzo modo stampato dà 0,1476 e 0,1325 per la prima e l’ultima componente, arrotondate per eccesso.
