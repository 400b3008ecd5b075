format: 1
title: Oscillators under the El Centro record
source: Chopra, *Dynamics of Structures* (1995), section 6.4, as quoted in OpenSees' sdofTransient.tcl
problem: >
  Find the peak displacements of five oscillators under the north-south record of El Centro, 1940. They stand side by
  side here, as five masses that no spring joins. The source does not state $g$: the value below is chosen.
gravity: 9.81 m/s^2

parameters:
  m: 1 kip*s^2/in
  T: 2 s
  w: 2*pi/T

model:
  kind: matrices
  mass: {times: m, diagonal: [1, 1, 1, 1, 1]}
  # Periods of 0.5, 1, 2, 2 and 2 s, with 2, 2, 2, 0 and 5 % damping.
  stiffness: {times: m*w^2, diagonal: [16, 4, 1, 1, 1]}
  damping: {matrix: {times: 2*m*w, diagonal: [4*0.02, 2*0.02, 0.02, 0, 0.05]}}

analyses:
  quake: {kind: history, ground: {file: elcentro_chopra.csv}}
  two_percent: {kind: spectrum, ground: {file: elcentro_chopra.csv}, damping_ratio: 0.02, periods: [0.5, 1, 2]}

references:
  - {quantity: quake.peak_displacement, printed: [2.67, 5.97, 7.47, 9.91, 5.37], unit: in}
  - {quantity: two_percent.curve_displacement, printed: [2.67, 5.97, 7.47], unit: in}
