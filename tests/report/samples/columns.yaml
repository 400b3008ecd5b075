title: Six storeys on columns, with Rayleigh damping
parameters: {E: 30 GPa, I: 0.00213 m^4, h: 3.2 m, m: 85.5 t}
model:
  kind: shear_building
  storeys:
    - {mass: m, height: 4 m, columns: [{count: 4, E: E, I: 2*I}, {count: 2, E: E, I: I, foot: pinned}]}
    - {mass: m, height: h, columns: {count: 6, E: E, I: I}, repeat: 5}
  damping: {rayleigh: {modes: [1, 3], ratios: [0.02, 0.05]}}
analyses:
  modes: {kind: modal, normalize: mass}
  shaken: {kind: harmonic, support: {acceleration: 0.1 g}, frequency: 2 Hz, modes: 2}
