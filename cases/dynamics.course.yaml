title: {en: Vibration of discrete systems, it: Vibrazioni dei sistemi discreti}
course: {en: Structural dynamics, it: Dinamica delle strutture}
author: {en: The eigenbook project, it: Il progetto eigenbook}
language: en
notes:
  en: >
    Each chapter opens with the theory that it needs, and then works through problems from four Italian course
    texts. The numbers and closed forms that those texts print have been computed again, and the box at the head of an
    example says how they compare. The misprints are in the appendix. Try the exercise of the same number before
    you read an example.
  it: >
    Ogni capitolo si apre con la teoria che gli serve, e poi svolge problemi tratti da quattro testi universitari.
    I numeri e le forme chiuse di quei testi sono stati ricalcolati, e il riquadro in testa a un esempio riporta
    l’esito del confronto. I refusi sono in appendice. Conviene provare l’esercizio con lo stesso numero prima di
    leggere un esempio.

chapters:
  - title: {en: The simple oscillator, it: L’oscillatore semplice}
    theory: [degrees_of_freedom, oscillator]
    cases:
      - oscillator/undamped-oscillator.yaml
      - oscillator/underdamped.yaml
      - oscillator/critically-damped.yaml
      - oscillator/overdamped.yaml
      - oscillator/damped-frequency.yaml
      - oscillator/logarithmic-decrement.yaml
  - title: {en: Equations of motion from energy, it: Le equazioni del moto dalle energie}
    theory: lagrange
    cases:
      - rigid-bars/cantilever-bar.yaml
      - rigid-bars/three-bars-from-energies.yaml
      - rigid-bars/three-bars-equal-hinges.yaml
  - title: {en: Natural modes, it: I modi propri}
    theory: modes
    cases:
      - multi-degree/shear-frame.yaml
      - rigid-bars/three-bars.yaml
  - title: {en: Harmonic loads, it: Le forzanti armoniche}
    theory: superposition
    cases:
      - rigid-bars/cantilever-bar-harmonic-force.yaml
      - multi-degree/three-masses.yaml
      - rigid-bars/three-bars-harmonic-load.yaml
  - title: {en: Moving supports, it: I vincoli mobili}
    theory: support_motion
    cases:
      - rigid-bars/three-bars-support-motion.yaml
  - title: {en: Axial forces, it: Le forze assiali}
    theory: stability
    cases:
      - rigid-bars/cantilever-bar-axial-force.yaml
      - rigid-bars/three-bars-buckling.yaml

assignment:
  title: {en: Assignment, it: Esercitazione}
  notes:
    en: The data are your own. Give each answer to at least three significant digits, and attach your working.
    it: I dati sono personali. Riportare ogni risultato con almeno tre cifre significative, e allegare lo svolgimento.
  cases:
    - exercises/machine-on-mounts.yaml
    - exercises/two-storey-frame.yaml
    - exercises/compressed-strut.yaml
