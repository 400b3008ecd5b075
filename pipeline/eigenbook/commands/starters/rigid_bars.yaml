# A straight line of rigid bars, hinged at the joints. Deflections are positive downwards.
#   eigenbook show FILE    prints the results, and the names that a reference may use
#   eigenbook check FILE   compares them with the references
#   eigenbook build FILE   writes the report
title: Two rigid bars with an elastic hinge
problem: Find the natural frequency, and the multiple of $F$ at which the bars buckle.

parameters:                        # a unit with no value declares a symbol
  a: {unit: m}
  m: {unit: kg}
  k: {unit: N*m}
  F: {unit: N}

model:
  kind: rigid_bars
  joints: {A: 0, B: a, C: 2*a}     # each with its distance along the axis
  supports: {A: roller, C: pin}    # the one pin also holds the axis
  rotational_springs: {B: k}       # between two bars; at an end joint, to the ground
  masses:
    - {at: a, mass: m}
  axial_forces: {A: F}             # positive towards the pin, so in compression
  coordinates:                     # leave these out to have them chosen
    - {deflection: B}

analyses:                          # the names on the left are yours to choose
  modes: {kind: modal}
  critical: {kind: buckling}

references:                        # what to check the results against
  # A number from a book goes under `printed`, with exactly its digits, and its factor under `times`.
  - {quantity: "modes.omega[1]", printed: 2, times: sqrt(k/m)/a}
  # A closed form goes under `formula`.
  - {quantity: "critical.factor[1]", formula: 2*k/(F*a)}
