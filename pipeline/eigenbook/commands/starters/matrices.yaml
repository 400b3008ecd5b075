# Any system whose mass and stiffness matrices are known.
#   eigenbook show FILE    prints the results, and the names that a reference may use
#   eigenbook check FILE   compares them with the references
#   eigenbook build FILE   writes the report
title: Two coupled masses, from their matrices
problem: Find the natural frequencies $\omega_i$ and the modes, in terms of $m$ and $k$.

parameters:                        # a unit with no value declares a symbol
  m: {unit: kg}
  k: {unit: N/m}

model:
  kind: matrices
  mass: {diagonal: [m, m]}         # a matrix is a diagonal, or a list of rows
  stiffness:                       # or `flexibility`
    times: k                       # a factor of every entry
    rows:
      - [2, -1]
      - [-1, 2]

analyses:                          # the names on the left are yours to choose
  modes:
    kind: modal
    normalize: first               # or last, max, mass, stiffness, length, or a coordinate's number

references:                        # what to check the results against
  # Numbers from a book go under `printed`, with exactly its digits, and their factor under `times`.
  - {quantity: modes.omega, printed: [1.000, 1.732], times: sqrt(k/m)}
  - {quantity: "modes.shape[2]", printed: [1, -1]}
  # A closed form goes under `formula`.
  - {quantity: "modes.modal_mass[1]", formula: 2*m}
