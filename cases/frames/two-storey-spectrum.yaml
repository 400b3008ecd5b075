title: {en: Two-storey frame under a design spectrum, it: Telaio a due piani con spettro di progetto}
source:
  en: Chopra, *Dynamics of Structures* (1995), Example 13.11, p. 521, as quoted in *SAP2000* verification problem 1-020
  it: Chopra, *Dynamics of Structures* (1995), esempio 13.11, p. 521, come citato nel problema di verifica 1-020 di *SAP2000*
problem:
  en: >
    A frame of one bay and two storeys has fixed bases, and its members bend but do not stretch. The lower columns and
    beam have twice the second moment of area of the upper ones, and the first floor twice the mass of the roof. From the
    design spectrum for 5 % damping, estimate by the SRSS rule the peak sways of the floors and the peak end moments.
  it: >
    Un telaio a una campata e due piani è incastrato alla base, e le sue aste sono inestensibili. I pilastri e la trave
    inferiori hanno momento d'inerzia doppio di quelli superiori, e il primo impalcato ha massa doppia della copertura.
    Dallo spettro di progetto per smorzamento del 5 %, stimare con la regola SRSS i massimi degli spostamenti di piano
    e dei momenti d'estremità.

parameters:
  E: {value: 3000 ksi, meaning: {en: Young's modulus, it: Modulo elastico}}
  I: {value: 1000 in^4, meaning: {en: Second moment of area of the upper members, it: Momento d'inerzia delle aste superiori}}
  h: {value: 120 in, meaning: {en: Height of a storey, it: Altezza d'interpiano}}
  m: {value: 0.5182 kip*s^2/in, meaning: {en: Mass of the roof, it: Massa della copertura}}

model:
  kind: frame
  sections:
    S1: {E: E, I: 2*I}
    S2: {E: E, I: I}
  grid:
    bays: 2*h
    storeys:
      - {height: h, columns: S1, beams: S1, mass: 2*m}
      - {height: h, columns: S2, beams: S2, mass: m}
  damping: {ratio: 0.05}

analyses:
  modes: {kind: modal}
  peaks:
    kind: spectrum
    unit: g
    interpolation: log
    table: [[0, 0.5], [0.03, 0.5], [0.125, 1.355], [0.5868, 1.355], [0.66, 1.355], [1.562, 0.576], [4.12, 0.218], [10, 0.037]]
    combine: srss

references:
  - {quantity: modes.period, printed: [1.562, 0.5868], unit: s}
  - quantity: peaks.floor_displacement
    label: {en: Sways of the floors, it: Spostamenti di piano}
    printed: [7.566, 18.81]
    unit: in
    tolerance: 0.3%
    reason:
      en: Both lie 0.13 to 0.14 % below the exact values, which points to a rounded spectral displacement of the first mode.
      it: Entrambi sono inferiori ai valori esatti dello 0,13–0,14 %, il che fa pensare a uno spostamento spettrale arrotondato per il primo modo.
  - quantity: "[peaks.start_moment[A0A1], peaks.end_moment[A0A1]]"
    label: {en: 'Lower column: foot, head', it: 'Pilastro inferiore: piede, testa'}
    printed: [12624, 6792]
    unit: kip*in
  - quantity: "[peaks.start_moment[A1A2], peaks.end_moment[A1A2]]"
    label: {en: 'Upper column: foot, head', it: 'Pilastro superiore: piede, testa'}
    printed: [6024, 5220]
    unit: kip*in
  - quantity: peaks.start_moment[A1B1]
    label: {en: Lower beam, it: Trave inferiore}
    printed: 9792
    unit: kip*in
    tolerance: 0.3%
    reason:
      en: All the moments are multiples of 12, so they seem to be whole numbers of kip·ft, worked from the rounded sways.
      it: Tutti i momenti sono multipli di 12, e sembrano quindi numeri interi di kip·ft, ricavati dagli spostamenti arrotondati.
  - {quantity: "peaks.start_moment[A2B2]", label: {en: Roof beam, it: Trave di copertura}, printed: 5220, unit: kip*in}
