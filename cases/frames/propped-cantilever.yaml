format: 1
title: {en: A propped cantilever under its load, it: Trave incastrata e appoggiata sotto carico}
source: {en: Closed forms of beam theory, it: Forme chiuse della teoria della trave}
problem:
  en: >
    A beam of span $L$ and flexural rigidity $EI$ is clamped at one end, rests on a roller at the other, and carries a
    uniform load $q$. Find the reactions.
  it: >
    Una trave di luce $L$ e rigidezza flessionale $EI$ è incastrata a un estremo, poggia su un carrello all'altro e
    porta un carico uniforme $q$. Trovare le reazioni.

parameters:
  EI: {unit: N*m^2}
  L: {unit: m}
  q: {unit: N/m}

model:
  kind: frame
  nodes: {A: 0, B: L}
  members: {AB: {EI: EI}}
  supports: {A: fixed, B: roller}
  line_loads: {AB: {y: -q}}

analyses:
  loaded: {kind: static}

references:
  - {quantity: "loaded.reaction_y[A]", label: $R_A$, formula: 5*q*L/8}
  - {quantity: "loaded.reaction_y[B]", label: $R_B$, formula: 3*q*L/8}
  - {quantity: "loaded.reaction_moment[A]", label: $M_A$, formula: q*L^2/8}
