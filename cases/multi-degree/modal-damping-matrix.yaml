format: 1
title:
  en: A damping matrix from modal ratios
  it: Una matrice di smorzamento dai rapporti modali
source:
  en: Chopra, *Dynamics of Structures* (SI edition, 2019), example 11.3, as quoted in the documentation of LinDRHAMatlab
  it: Chopra, *Dynamics of Structures* (edizione SI, 2019), esempio 11.3, come citato nella documentazione di LinDRHAMatlab
problem:
  en: >
    A shear building has three storeys of stiffness $k$, two floors of mass $m$ and a roof of half that mass.
    Build the damping matrix that gives the first two modes the ratio $\xi$ and leaves the third undamped.
  it: >
    Un telaio a traversi rigidi ha tre piani di rigidezza $k$, due impalcati di massa $m$ e una copertura di massa
    dimezzata. Costruire la matrice di smorzamento che dà ai primi due modi il rapporto $\xi$ e lascia il terzo
    non smorzato.

parameters:
  m: 200000 kg
  k: 1000 kN/cm
  xi: 0.05

model:
  kind: shear_building
  storeys:
    - {mass: m, stiffness: k}
    - {mass: m, stiffness: k}
    - {mass: m/2, stiffness: k}
  damping: {ratio: [xi, xi, 0]}

analyses:
  modes: {kind: modal, normalize: last}

references:
  - quantity: model.damping
    where: "11.3"
    unit: kN*s/cm
    printed:
      - [4.60, 0.668, -1.72]
      - [0.668, 1.16, 0.668]
      - [-1.72, 0.668, 1.44]
