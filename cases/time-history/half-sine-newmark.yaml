format: 1
title:
  en: Half-sine pulse, by Newmark’s method
  it: Impulso a semionda, con il metodo di Newmark
source:
  en: Chopra, *Dynamics of Structures*, 4th ed., Examples 5.3 and 5.4, as quoted in OpenSees’ NewmarkIntegrator.tcl
  it: Chopra, *Dynamics of Structures*, 4ª ed., esempi 5.3 e 5.4, come citati in NewmarkIntegrator.tcl di OpenSees
problem:
  en: >
    An oscillator with 5 % damping is at rest when half a sine wave of force, of peak $p_0$ and length $t_d$,
    strikes it. Find its motion during the first second by Newmark’s method with a step of 0.1 s, first with constant
    average acceleration and then with linear acceleration. The damping coefficient is rounded to four decimals:
    the quoted tables do not say so, but their accelerations agree only with that value.
  it: >
    Un oscillatore con smorzamento del 5 % è in quiete quando lo colpisce una forza a semionda sinusoidale, di picco
    $p_0$ e durata $t_d$. Trovarne il moto nel primo secondo con il metodo di Newmark e un passo di 0,1 s, prima con
    accelerazione media costante e poi con accelerazione lineare. Il coefficiente di smorzamento è arrotondato a
    quattro decimali: le tabelle citate non lo dicono, ma le loro accelerazioni concordano solo con quel valore.

parameters:
  m: {value: 0.2533 kip*s^2/in, meaning: {en: Mass, it: Massa}}
  k: {value: 10 kip/in, meaning: {en: Stiffness, it: Rigidezza}}
  p0: {value: 10 kip, meaning: {en: Peak of the pulse, it: Picco dell’impulso}}
  td: {value: 0.6 s, symbol: t_d, meaning: {en: Length of the pulse, it: Durata dell’impulso}}
  c: {value: 0.1592 kip*s/in, meaning: {en: Damping coefficient, it: Coefficiente di smorzamento}}

model: {kind: sdof, mass: m, stiffness: k, damping: {coefficient: c}}

analyses:
  average:
    kind: history
    title: {en: average acceleration, it: accelerazione media}
    method: newmark
    beta: 1/4
    gamma: 1/2
    force: [{value: p0*sin(pi*t/td), until: td}]
    duration: 1 s
    step: 0.1 s
  linear:
    kind: history
    title: {en: linear acceleration, it: accelerazione lineare}
    method: newmark
    beta: 1/6
    gamma: 1/2
    force: [{value: p0*sin(pi*t/td), until: td}]
    duration: 1 s
    step: 0.1 s

references:
  - quantity: average.displacement[1]
    where: E5.3
    at: [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1.0]
    printed: [0.0437, 0.2326, 0.6121, 1.0825, 1.4309, 1.4231, 0.9622, 0.1908, -0.6044, -1.1442]
    unit: in
  - quantity: average.velocity[1]
    where: E5.3
    at: [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1.0]
    printed: [0.8733, 2.9057, 4.6833, 4.4260, 2.2421, -2.3996, -6.8192, -8.6092, -7.2932, -3.5026]
    unit: in/s
    erratum:
      corrected: [0.8733, 2.9057, 4.6833, 4.7260, 2.2421, -2.3996, -6.8182, -8.6092, -7.2932, -3.5026]
      reason:
        en: >
          One digit is mistyped in each, perhaps only in the quotation. The printed accelerations give the corrected
          values: 4.6833 + 0.05 (12.3719 − 11.5175) = 4.7260, and −2.3996 − 0.05 (54.6722 + 33.6997) = −6.8182.
        it: >
          In ciascuno una cifra è errata, forse solo nella citazione. Le accelerazioni stampate danno i valori corretti:
          4,6833 + 0,05 (12,3719 − 11,5175) = 4,7260 e −2,3996 − 0,05 (54,6722 + 33,6997) = −6,8182.
  - quantity: average.acceleration[1]
    where: E5.3
    at: [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1.0]
    printed: [17.4666, 23.1801, 12.3719, -11.5175, -38.1611, -54.6722, -33.6997, -2.1211, 28.4423, 47.3701]
    unit: in/s^2
  - quantity: linear.displacement[1]
    where: E5.4
    at: [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1.0]
    printed: [0.0300, 0.2193, 0.6166, 1.1130, 1.4782, 1.4625, 0.9514, 0.1273, -0.6954, -1.2208]
    unit: in
  - quantity: linear.velocity[1]
    where: E5.4
    at: [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1.0]
    printed: [0.8995, 2.9819, 4.7716, 4.7419, 2.1802, -2.6911, -7.1468, -8.7758, -7.1539, -3.0508]
    unit: in/s
    erratum:
      corrected: [0.8995, 2.9819, 4.7716, 4.7419, 2.1082, -2.6911, -7.1468, -8.7758, -7.1539, -3.0508]
      reason:
        en: >
          Two digits are swapped, perhaps only in the quotation. The printed accelerations give
          4.7419 − 0.05 (12.7305 + 39.9425) = 2.10825.
        it: >
          Due cifre sono scambiate, forse solo nella citazione. Le accelerazioni stampate danno
          4,7419 − 0,05 (12,7305 + 39,9425) = 2,10825.
  - quantity: linear.acceleration[1]
    where: E5.4
    at: [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1.0]
    printed: [17.9904, 23.6566, 12.1372, -12.7305, -39.9425, -56.0447, -33.0689, 0.4892, 31.9491, 50.1114]
    unit: in/s^2
