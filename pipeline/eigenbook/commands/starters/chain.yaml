# Masses in a line, joined by springs and dashpots.
#   eigenbook show FILE    prints the results, and the names that a reference may use
#   eigenbook check FILE   compares them with the references
#   eigenbook build FILE   writes the report
title: Two masses and two springs
problem: Two equal masses hang from a wall by equal springs. Find the frequencies $\omega_i$ and the modes.

parameters:                        # a unit with no value declares a symbol; `m: 20 kg` would give numbers
  m: {unit: kg}
  k: {unit: N/m}

model:
  kind: chain
  masses: [m, m]                   # numbered from 1
  springs:
    - {between: [ground, 1], stiffness: k}
    - {between: [1, 2], stiffness: k}
  # dashpots:
  #   - {between: [1, 2], coefficient: 0.1*sqrt(k*m)}

analyses:                          # the names on the left are yours to choose
  modes: {kind: modal, normalize: first}

references:                        # what to check the results against
  # Numbers from a book go under `printed`, with exactly its digits, and their factor under `times`.
  - {quantity: model.stiffness, printed: [[2, -1], [-1, 1]], times: k}
  - {quantity: modes.omega, printed: [0.618, 1.618], times: sqrt(k/m)}
  # A closed form goes under `formula`.
  - {quantity: "modes.shape[1]", formula: [1, (1 + sqrt(5))/2]}
