title: {en: Buckling of a portal frame, it: Instabilità di un portale}
source:
  en: '*CALFEM 3.6* manual, example `exn_beam2g_b`, p. 297'
  it: Manuale di *CALFEM 3.6*, esempio `exn_beam2g_b`, p. 297
problem:
  en: >
    A steel portal frame has its left foot fixed and its right foot pinned. The beam carries a uniform load $q$,
    and a horizontal force $F$ acts at its left end. With one element for each member, find the second-order
    equilibrium, and the factor on its axial forces at which the frame buckles.
  it: >
    Un portale in acciaio ha il piede sinistro incastrato e il destro incernierato. Sulla trave agisce un carico
    uniforme $q$, e al suo estremo sinistro una forza orizzontale $F$. Con un elemento per asta, trovare
    l'equilibrio del secondo ordine e il moltiplicatore critico dei relativi sforzi normali.

parameters:
  E: {value: 200 GPa, meaning: {en: Young's modulus, it: Modulo elastico}}
  q: {value: 50 kN/m, meaning: {en: Load on the beam, it: Carico sulla trave}}
  F: {value: 10 kN, meaning: {en: Horizontal force, it: Forza orizzontale}}

model:
  kind: frame
  sections:
    S1: {E: E, A: 2e-3 m^2, I: 1.6e-5 m^4}
    S2: {E: E, A: 6e-3 m^2, I: 5.4e-5 m^4}
  nodes: {A: [0, 0], B: [0, 4 m], C: [6 m, 4 m], D: [6 m, 0]}
  members: {AB: S1, BC: S2, DC: S1}
  supports: {A: fixed, D: pin}
  forces: {B: {x: F}}
  line_loads: {BC: {y: -q}}
  divisions: 1
  axial_forces: second_order

analyses:
  equilibrium: {kind: static, load_factor: 1}
  buckling: {kind: buckling, count: 2}

references:
  # First-order axial forces give 6.8919, which the default tolerance would let pass.
  - {quantity: "buckling.factor[1]", printed: 6.8904, tolerance: 0.001%}
