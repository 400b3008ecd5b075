title: An oscillator in symbols
parameters: {m: {unit: kg}, k: {unit: N/m}, c: {unit: N*s/m}, F: {unit: N}}
model: {kind: sdof, mass: m, stiffness: k, damping: {ratio: 0.05}}
analyses:
  free: {kind: modal}
  forced: {kind: harmonic, force: [F], omega: 0.8*sqrt(k/m)}
references:
  - {quantity: free.omega, formula: sqrt(k/m)}
