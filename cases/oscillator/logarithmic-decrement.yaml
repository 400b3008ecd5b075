format: 1
title:
  en: The logarithmic decrement
  it: Il decremento logaritmico
source:
  en: "*Sistemi ad un grado di libertà*, section 1.1.2, as printed in our copy"
  it: "*Sistemi ad un grado di libertà*, paragrafo 1.1.2, come stampato nella nostra copia"
problem:
  en: >
    An oscillator with the damping ratio $\xi$ vibrates freely. Find the logarithmic decrement of its peaks.
    Conversely, a test on such an oscillator records two successive peaks $y_1$ and $y_2$, at the times $t_1$ and
    $t_2$: find its damped frequency and its damping ratio.
  it: >
    Un oscillatore con rapporto di smorzamento $\xi$ vibra liberamente. Trovare il decremento logaritmico dei suoi
    picchi. Viceversa, una prova su un oscillatore di questo tipo registra due picchi successivi $y_1$ e $y_2$, agli
    istanti $t_1$ e $t_2$: trovarne la pulsazione smorzata e il rapporto di smorzamento.

parameters:
  m: {example: 2 kg, illustrative: true, meaning: {en: Mass, it: Massa}}
  k: {example: 50 N/m, illustrative: true, meaning: {en: Stiffness, it: Rigidezza}}
  xi: {example: 0.15, illustrative: true, meaning: {en: Damping ratio, it: Rapporto di smorzamento}}
  y1: {example: 0.052 m, illustrative: true, meaning: {en: First peak, it: Primo picco}}
  y2: {example: 0.02 m, illustrative: true, meaning: {en: Next peak, it: Picco successivo}}
  t1: {example: 0.3 s, illustrative: true, meaning: {en: Time of the first peak, it: Istante del primo picco}}
  t2: {example: 1.57 s, illustrative: true, meaning: {en: Time of the next peak, it: Istante del picco successivo}}

model: {kind: sdof, mass: m, stiffness: k, damping: {ratio: xi}}

analyses:
  theory: {kind: decrement, title: {en: from the model, it: dal modello}}
  test: {kind: decrement, title: {en: from measured peaks, it: dai picchi misurati}, peaks: [y1, y2], times: [t1, t2]}

definitions:
  omega: sqrt(k/m)
  T_D: 2*pi/(omega*sqrt(1 - xi^2))
  delta: ln(y1/y2)

references:
  - {quantity: theory.decrement, where: Fig. 1.8, formula: xi*omega*T_D}
  - {quantity: theory.decrement, where: Fig. 1.8, formula: 2*pi*xi/sqrt(1 - xi^2)}
  - {quantity: theory.approximate_decrement, where: Fig. 1.8, formula: 2*pi*xi}
  - {quantity: theory.peak_ratio, where: Fig. 1.8, formula: exp(-xi*omega*t1)/exp(-xi*omega*(t1 + T_D))}
  - {quantity: test.damped_omega, where: Fig. 1.8, formula: 2*pi/(t2 - t1)}
  - {quantity: test.decrement, where: Fig. 1.8, formula: ln(y1/y2)}
  - {quantity: test.approximate_ratio, where: Fig. 1.8, formula: delta/(2*pi)}
  - quantity: 2*pi*test.damping_ratio/sqrt(1 - test.damping_ratio^2)
    label: $2\pi\xi/\sqrt{1 - \xi^2}$
    where: Fig. 1.8
    formula: ln(y1/y2)

exercise:
  problem:
    en: >
      One oscillator has the known damping ratio $\xi$. A test on another records two successive peaks of its free
      motion, $y_1$ and $y_2$, at the times $t_1$ and $t_2$.
    it: >
      Un oscillatore ha rapporto di smorzamento $\xi$ noto. Una prova su un altro registra due picchi successivi del
      moto libero, $y_1$ e $y_2$, agli istanti $t_1$ e $t_2$.
  self_contained: true
  ask:
    - quantity: theory.decrement
      text:
        en: Find the logarithmic decrement of the first.
        it: Determinare il decremento logaritmico del primo.
    - quantity: test.damped_omega
      symbol: \omega_D
      text:
        en: Find the damped circular frequency of the second.
        it: Determinare la pulsazione smorzata del secondo.
    - quantity: test.damping_ratio
      text:
        en: Find its damping ratio.
        it: Determinarne il rapporto di smorzamento.
