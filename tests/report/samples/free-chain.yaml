title: A free chain with a massless point, at resonance
model:
  kind: chain
  masses: [1, 0, 1]
  springs: [{between: [1, 2], stiffness: 1}, {between: [2, 3], stiffness: 1}]
analyses:
  modes: {kind: modal}
  forced: {kind: harmonic, force: [1, 0, 0], omega: 1}
