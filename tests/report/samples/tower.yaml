title: Eighty storeys, too many for algebra
model:
  kind: shear_building
  storeys: [{mass: 500 t, stiffness: 9e8 N/m, height: 3.5 m, repeat: 80}]
  damping: {ratio: 0.02}
analyses:
  modes: {kind: modal}
  shaken: {kind: harmonic, support: 2 cm, omega: 3 rad/s}
