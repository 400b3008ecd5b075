# Any system whose energies are known. They are linearised about zero, which must be an equilibrium.
#   eigenbook show FILE    prints the results, and the names that a reference may use
#   eigenbook check FILE   compares them with the references
#   eigenbook build FILE   writes the report
title: A double pendulum
problem: Two masses $m$ hang one below the other, on rods of length $L$. Find the frequencies of small swings.

parameters:                        # a unit with no value declares a symbol
  m: {unit: kg}
  L: {unit: m}
  g: {unit: m/s^2}

model:
  kind: lagrangian
  coordinates: [theta1, theta2]    # the rate of theta1 is theta1_dot
  kinetic: m*L^2*(theta1_dot^2 + theta2_dot^2/2 + theta1_dot*theta2_dot*cos(theta1 - theta2))
  potential: m*g*L*(2*(1 - cos(theta1)) + (1 - cos(theta2)))
  # There may also be a `dissipation`, and for buckling a `load_potential`.

analyses:                          # the names on the left are yours to choose
  modes: {kind: modal, normalize: first}

references:                        # what to check the results against
  # Numbers from a book go under `printed`, with exactly its digits, and their factor under `times`.
  - {quantity: model.mass, printed: [[2, 1], [1, 1]], times: m*L^2}
  # A closed form goes under `formula`.
  - {quantity: modes.omega_squared, formula: [(2 - sqrt(2))*g/L, (2 + sqrt(2))*g/L]}
