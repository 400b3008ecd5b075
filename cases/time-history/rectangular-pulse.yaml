format: 1
title: {en: Two masses under a rectangular pulse, it: Due masse soggette a un impulso rettangolare}
source:
  en: Vierck, *Vibration Analysis*, 2nd ed., section 5-8, as quoted in the Ansys verification manual, VM182
  it: Vierck, *Vibration Analysis*, 2ª ed., paragrafo 5-8, come citato nel manuale di verifica di Ansys, VM182
problem:
  en: >
    Two equal masses are at rest in a row. A spring $k_2$ ties the second to the ground, and a spring $k_1$ ties the
    first to the second. A constant force $F$ acts on the first for a time $t_d$. Find both displacements at 1.3 s,
    while it acts, and at 2.4 s, after it has ceased. The order of the springs is inferred from the quoted answers.
  it: >
    Due masse uguali sono in quiete, allineate. Una molla $k_2$ collega la seconda al suolo, e una molla $k_1$ la prima
    alla seconda. Una forza costante $F$ agisce sulla prima per un tempo $t_d$. Trovare i due spostamenti a 1,3 s,
    mentre la forza agisce, e a 2,4 s, quando è cessata. L’ordine delle molle è dedotto dai risultati citati.

parameters:
  m: {value: 2 kg, meaning: {en: Each mass, it: Ciascuna massa}}
  k1: {value: 6 N/m, meaning: {en: Spring between the masses, it: Molla tra le masse}}
  k2: {value: 16 N/m, meaning: {en: Spring to the ground, it: Molla verso il suolo}}
  F: {value: 50 N, meaning: {en: Force, it: Forza}}
  td: {value: 1.8 s, symbol: t_d, meaning: {en: Length of the pulse, it: Durata dell’impulso}}

model:
  kind: chain
  masses: [m, m]
  springs:
    - {between: [2, 1], stiffness: k1}
    - {between: [ground, 2], stiffness: k2}

analyses:
  response:
    kind: history
    force: [{value: F, until: td}, 0]
    duration: 2.4 s
    step: 0.1 s

references:
  - {quantity: "response.displacement[1]", at: [1.3, 2.4], printed: [14.48, 18.32], unit: m, where: VM182}
  - {quantity: "response.displacement[2]", at: [1.3, 2.4], printed: [3.99, 6.14], unit: m, where: VM182}
