format: 1
title: Five-storey shear building under the El Centro record
source: >
  Chopra, *Dynamics of Structures* (2019, SI), sections 13.2.6 and 13.8.2, as quoted in the documentation of
  GeorgePapazafeiropoulos/LinDRHAMatlab. The last two references are from structdyn's example eg_rsa.py
problem: >
  Find the peak response of a uniform five-storey building to the north-south record of El Centro, 1940, in all and
  mode by mode, and estimate its base shear by the SRSS rule. The book states neither its method nor $g$: linear
  acceleration at 0.01 s with standard gravity reproduces its figures. The program takes $g = 9.81$ m/s².

model:
  kind: shear_building
  storeys:
    - {mass: 45000 kg, stiffness: 54.82 kN/cm, height: 4 m, repeat: 5}
  damping: {ratio: 0.05}

analyses:
  quake:
    kind: history
    ground: {file: elcentro_chopra.csv}
    method: newmark
    beta: 1/6
    step: 0.01 s
  estimate:
    kind: spectrum
    ground: {file: elcentro_chopra.csv, scale: 9.81/9.80665}
    combine: srss

references:
  - {quantity: "quake.peak_displacement[5]", printed: 17.383, unit: cm}
  - {quantity: "quake.peak_shear[5]", printed: 155.308, unit: kN}
  - {quantity: quake.peak_base_shear, printed: 323.062, unit: kN}
  - {quantity: quake.peak_base_moment, printed: 3811.79, unit: kN*m}
  - {quantity: "quake.modal_peak_displacement[:, 5]", printed: [17.084, 2.375, 0.606, 0.141, 0.025], unit: cm}
  - {quantity: "quake.modal_peak_shear[:, 5]", printed: [75.874, 89.858, 57.004, 21.831, 5.032], unit: kN}
  - {quantity: quake.modal_peak_base_shear, printed: [266.571, 108.154, 43.524, 12.975, 2.622], unit: kN}
  - {quantity: quake.modal_peak_base_moment, printed: [3746.2, 520.70, 132.93, 30.85, 5.47], unit: kN*m}
  - {quantity: quake.spectral_displacement, printed: [0.13649, 0.06557, 0.03823, 0.02227, 0.01657], unit: m}
  - {quantity: estimate.base_shear, printed: 291221.90123453, unit: N}
