# One mass on one spring.
#   eigenbook show FILE    prints the results, and the names that a reference may use
#   eigenbook check FILE   compares them with the references
#   eigenbook build FILE   writes the report
title: A damped oscillator under a harmonic force
problem: >                         # Markdown, with formulas between dollar signs
  A machine of mass $m$ stands on a spring $k$ and is driven by a force $F \sin \Omega t$.
  Find its natural frequency and its steady amplitude.

parameters:                        # a number with its unit, or an expression in the others
  m: 2000 kg
  k: 800 kN/m
  xi: 0.05
  F: 4 kN
  Omega: 15 rad/s

model:
  kind: sdof
  mass: m
  stiffness: k                     # or give the period instead
  damping: {ratio: xi}             # leave this out for none

analyses:                          # the names on the left are yours to choose
  modes: {kind: modal}
  steady: {kind: harmonic, force: [F], omega: Omega}

references:                        # what to check the results against
  # A number from a book goes under `printed`, with exactly the digits that the book has.
  - {quantity: "modes.omega[1]", printed: 20.0, unit: rad/s}
  # A closed form goes under `formula`.
  - {quantity: "modes.period[1]", formula: 2*pi*sqrt(m/k)}
  - quantity: steady.amplitude[1]
    formula: F/sqrt((k - m*Omega^2)^2 + 4*xi^2*k*m*Omega^2)
