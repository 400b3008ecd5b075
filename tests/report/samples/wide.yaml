title: Wide matrices under an axial load past the critical one
parameters: {k_first: 1234.5678 kN/m, k_second: 8765.4321 kN/m, k_third: 777.77 kN/m, m: 3.21 t, p: 2000 kN/m}
model:
  kind: matrices
  mass: {diagonal: [m, 2*m, 3*m, m, 2*m, 3*m]}
  stiffness:
    - [k_first + k_second + k_third, -k_second, -k_third, 0, 0, 0]
    - [-k_second, k_first + k_second + k_third, -k_first, -k_third, 0, 0]
    - [-k_third, -k_first, k_first + k_second + 2*k_third, -k_second, -k_third, 0]
    - [0, -k_third, -k_second, k_first + k_second + 2*k_third, -k_first, -k_third]
    - [0, 0, -k_third, -k_first, k_first + k_second + k_third, -k_second]
    - [0, 0, 0, -k_third, -k_second, k_second + k_third]
  geometric: {diagonal: [p, p, p, p, p, p]}
analyses:
  modes: {kind: modal, load_factor: 0.2}
