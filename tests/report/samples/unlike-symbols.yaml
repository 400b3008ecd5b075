title: A vibration absorber, with results that depend on its symbols in no simple way
parameters: {m1: {unit: kg}, m2: {unit: kg}, k1: {unit: N/m}, k2: {unit: N/m}, c: {unit: N*s/m}, F: {unit: N}}
model:
  kind: chain
  masses: [m1, m2]
  springs: [{between: [ground, 1], stiffness: k1}, {between: [1, 2], stiffness: k2}]
  dashpots: [{between: [1, 2], coefficient: c}]
analyses:
  modes: {kind: modal, normalize: mass}
  forced: {kind: harmonic, force: [F, 0], omega: sqrt(k2/m2)}
