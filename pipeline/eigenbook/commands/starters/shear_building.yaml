# Rigid floors on flexible columns, with one sway for each floor.
#   eigenbook show FILE    prints the results, and the names that a reference may use
#   eigenbook check FILE   compares them with the references
#   eigenbook build FILE   writes the report
title: A building of three equal storeys
problem: Each floor has the mass $m$ and each storey the stiffness $k$. Find the frequencies and the modes.

parameters:                        # a number with its unit, or an expression in the others
  m: 100 t
  k: 90000 kN/m
  h: 3.2 m

model:
  kind: shear_building
  number_from: ground              # or top, if the book's first coordinate is the roof
  storeys:                         # always listed from the ground up
    - {mass: m, stiffness: k, height: h}
    - {mass: m, stiffness: k, height: h}
    - {mass: m, stiffness: k, height: h}

analyses:                          # the names on the left are yours to choose
  modes: {kind: modal, normalize: last}

references:                        # what to check the results against
  # A closed form goes under `formula`.
  - quantity: modes.omega
    formula: [2*sqrt(k/m)*sin(pi/14), 2*sqrt(k/m)*sin(3*pi/14), 2*sqrt(k/m)*sin(5*pi/14)]
  # Numbers from a book go under `printed`, with exactly its digits. These are sin(iπ/7)/sin(3π/7).
  - {quantity: "modes.shape[1]", printed: [0.445, 0.802, 1.000]}
