# A plane frame of beams and columns. x runs to the right and y upwards.
#   eigenbook show FILE    prints the results, and the names that a reference may use
#   eigenbook check FILE   compares them with the references
#   eigenbook build FILE   writes the report
title: A portal frame
problem: A portal frame carries a mass on its beam. Find its frequency, and its sway under a horizontal force.

parameters:                        # a unit with no value declares a symbol; `h: 3 m` would give numbers
  EI: {unit: N*m^2}
  h: {unit: m}
  m: {unit: kg}
  F: {unit: N}

model:
  kind: frame
  sections:
    steel: {EI: EI}                # or E, I and A, and `mass` per length; with no area it does not stretch
  nodes: {A: [0, 0], B: [0, h], C: [2*h, h], D: [2*h, 0]}
  members: {AB: steel, BC: steel, DC: steel}       # AB runs from A to B
  supports: {A: fixed, D: fixed}   # or pin, or roller
  masses: {B: m}
  forces: {B: {x: F}}
  # line_loads: {BC: {y: -F/h}}
  # A regular frame needs no nodes or members:
  # grid: {bays: [2*h, 2*h], storeys: {height: h, mass: m, repeat: 5}}

analyses:                          # the names on the left are yours to choose
  modes: {kind: modal}
  sway: {kind: static}

references:                        # what to check the results against
  # A closed form goes under `formula`; numbers from a book under `printed`, with exactly its digits.
  - {quantity: "modes.omega[1]", formula: sqrt(96*EI/(7*m*h^3))}
  - {quantity: "sway.ux[B]", formula: 7*F*h^3/(96*EI)}
  - {quantity: "sway.reaction_moment[A]", printed: 5/16, times: F*h}
