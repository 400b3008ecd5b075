title: {en: Seven-storey steel frame, it: Telaio in acciaio a sette piani}
source:
  en: '*SAP2000* verification manual (1997), example 1, as quoted in the OpenSees script `PortalFrame2d.tcl`'
  it: Manuale di verifica di *SAP2000* (1997), esempio 1, come citato nello script di OpenSees `PortalFrame2d.tcl`
problem:
  en: >
    A steel frame of two bays has fixed bases and floors that are rigid in their own plane. Each floor has the mass
    $m$, which moves only horizontally. Find the seven periods. Then, under the horizontal forces shown, find the
    sway of the roof, and the axial force and the moment at the foot of the left column.
  it: >
    Un telaio in acciaio a due campate è incastrato alla base e ha impalcati rigidi nel proprio piano. Ogni impalcato
    ha massa $m$, che si muove solo in orizzontale. Trovare i sette periodi. Poi, sotto le forze orizzontali indicate,
    trovare lo spostamento in sommità, e lo sforzo normale e il momento al piede del pilastro di sinistra.

parameters:
  E: {value: 29500 ksi, meaning: {en: Young's modulus, it: Modulo elastico}}
  m: {value: 0.49 kip*s^2/in, meaning: {en: Mass of a floor, it: Massa di un impalcato}}

model:
  kind: frame
  sections:
    S1: {E: E, A: 84.4 in^2, I: 3910 in^4}
    S2: {E: E, A: 72.3 in^2, I: 3230 in^4}
    S3: {E: E, A: 62.1 in^2, I: 2670 in^4}
    S4: {E: E, A: 51.7 in^2, I: 2150 in^4}
    G1: {E: E, A: 47.1 in^2, I: 5120 in^4}
    G2: {E: E, A: 38.3 in^2, I: 4020 in^4}
    G3: {E: E, A: 32.5 in^2, I: 3330 in^4}
  grid:
    bays: [360 in, 360 in]
    storeys:
      - {height: 162 in, columns: [S2, S1, S2], beams: G1, mass: m, force: 2.5 kip}
      - {height: 162 in, columns: [S2, S1, S2], beams: G1, mass: m, force: 5 kip}
      - {height: 156 in, columns: [S2, S1, S2], beams: G2, mass: m, force: 7.5 kip}
      - {height: 156 in, columns: [S3, S2, S3], beams: G2, mass: m, force: 10 kip}
      - {height: 156 in, columns: [S3, S2, S3], beams: G3, mass: m, force: 12.5 kip}
      - {height: 156 in, columns: [S4, S3, S4], beams: G3, mass: m, force: 15 kip}
      - {height: 156 in, columns: [S4, S3, S4], beams: G3, mass: m, force: 20 kip}
  rigid_floors: true

analyses:
  modes: {kind: modal}
  sway: {kind: static}

references:
  - {quantity: modes.period, printed: [1.2732, 0.4313, 0.2420, 0.1602, 0.1190, 0.0951, 0.0795], unit: s}
  - {quantity: "sway.ux[A7]", label: {en: Sway of the roof, it: Spostamento in sommità}, printed: 1.45076, unit: in}
  - quantity: sum(sway.drift)
    label: {en: "The same, as the sum of the drifts", it: "Lo stesso, come somma degli spostamenti d'interpiano"}
    printed: 1.45076
    unit: in
  - quantity: sway.axial_force[A0A1]
    label: {en: Axial force in the left column, it: Sforzo normale nel pilastro sinistro}
    printed: 69.99
    unit: kip
  - quantity: sway.reaction_moment[A0]
    label: {en: Moment at its foot, it: Momento al suo piede}
    printed: 2324.68
    unit: kip*in
