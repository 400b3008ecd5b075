format: 1
title:
  en: Half-sine pulse, solved exactly between samples
  it: Impulso a semionda, con soluzione esatta tra i campioni
source:
  en: Chopra, *Dynamics of Structures*, 4th ed., Example 5.1, as quoted in the tests of GiorgioBurbanelli89/hekatan-struct-lineal
  it: Chopra, *Dynamics of Structures*, 4ª ed., esempio 5.1, come citato nei test di GiorgioBurbanelli89/hekatan-struct-lineal
problem:
  en: >
    An oscillator with 5 % damping is at rest when half a sine wave of force, of peak $p_0$ and length $t_d$,
    strikes it. Find its displacement during the first second, taking the force as linear between samples 0.1 s
    apart. Then shorten the step until the pulse is followed closely, and compare.
  it: >
    Un oscillatore con smorzamento del 5 % è in quiete quando lo colpisce una forza a semionda sinusoidale, di picco
    $p_0$ e durata $t_d$. Trovarne lo spostamento nel primo secondo, assumendo la forza lineare tra campioni distanti
    0,1 s. Ridurre poi il passo fino a seguire fedelmente l’impulso, e confrontare.

parameters:
  m: {value: 0.2533 kip*s^2/in, meaning: {en: Mass, it: Massa}}
  k: {value: 10 kip/in, meaning: {en: Stiffness, it: Rigidezza}}
  p0: {value: 10 kip, meaning: {en: Peak of the pulse, it: Picco dell’impulso}}
  td: {value: 0.6 s, symbol: t_d, meaning: {en: Length of the pulse, it: Durata dell’impulso}}

model: {kind: sdof, mass: m, stiffness: k, damping: {ratio: 0.05}}

analyses:
  sampled:
    kind: history
    title: {en: sampled force, it: forza campionata}
    force: [{value: p0*sin(pi*t/td), until: td}]
    duration: 1 s
    step: 0.1 s
  fine:
    kind: history
    title: {en: true sine, it: sinusoide esatta}
    force: [{value: p0*sin(pi*t/td), until: td}]
    duration: 1 s
    step: 0.0005 s

references:
  - quantity: sampled.displacement[1]
    label: {en: 'Displacement, sampled force', it: 'Spostamento, forza campionata'}
    where: E5.1a
    at: [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1.0]
    printed: [0.0318, 0.2274, 0.6336, 1.1339, 1.4896, 1.4480, 0.9037, 0.0579, -0.7577, -1.2432]
    unit: in
  - quantity: fine.displacement[1]
    label: {en: 'Displacement, true pulse', it: 'Spostamento, impulso effettivo'}
    where: E5.1a
    at: [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1.0]
    printed: [0.0328, 0.2332, 0.6487, 1.1605, 1.5241, 1.4814, 0.9245, 0.0593, -0.7751, -1.2718]
    unit: in
