title: A damped oscillator under force and support motion
parameters: {m: 250 kg, k: 40 kN/m, c: 600 N*s/m, F: 1.2 kN}
model: {kind: sdof, mass: m, stiffness: k, damping: {coefficient: c}}
analyses:
  free: {kind: modal}
  forced: {kind: harmonic, force: [F], omega: 10 rad/s}
  shaken: {kind: harmonic, support: {displacement: 5 mm}, frequency: 3 Hz}
  swept: {kind: harmonic, force: [F], frequency: [1 Hz, 2 Hz, 5 Hz]}
references:
  - {quantity: free.omega, printed: 12.56, unit: rad/s}
  - {quantity: free.frequency, printed: 12.65, unit: Hz, where: (4.2)}
  - {quantity: model.damping_ratio, printed: 0.0944, tolerance: 1%, reason: 'The book rounds $c_\mathrm{cr}$.'}
  - {quantity: model.stiffness, printed: 4.0e4, unit: N/m}
