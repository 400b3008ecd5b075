title: A cantilever whose coordinates are a deflection and a rotation
parameters: {EI: {unit: N*m^2}, L: {unit: m}, m: {unit: kg}}
model:
  kind: matrices
  mass: {diagonal: [m, m*L^2/4]}
  flexibility: [[L^3/(3*EI), L^2/(2*EI)], [L^2/(2*EI), L/EI]]
analyses:
  modes: {kind: modal, normalize: first}
