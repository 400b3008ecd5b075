title: {en: Frame of ten bays and nine storeys, it: Telaio a dieci campate e nove piani}
source:
  en: >
    Bathe and Wilson, *J. Eng. Mech. Div. ASCE* 98(6), 1471–1485 (1972), and Peterson, *EASE2* example manual
    (1981), as quoted in the OpenSees verification script `EigenFrame.tcl`
  it: >
    Bathe e Wilson, *J. Eng. Mech. Div. ASCE* 98(6), 1471–1485 (1972), e Peterson, manuale degli esempi di *EASE2*
    (1981), come citati nello script di verifica di OpenSees `EigenFrame.tcl`
problem:
  en: >
    All the members of a regular frame with fixed bases have the same section. Take one element for each, and lump
    its mass at its ends, with no rotary inertia. Find the three lowest eigenvalues $\omega^2$.
  it: >
    Tutte le aste di un telaio regolare incastrato alla base hanno la stessa sezione. Adottare un elemento per asta
    e concentrarne la massa agli estremi, senza inerzia rotazionale. Trovare i tre autovalori $\omega^2$ più bassi.

parameters:
  E: {value: 432000 kip/ft^2, meaning: {en: Young's modulus, it: Modulo elastico}}
  A: {value: 3 ft^2, meaning: {en: Area, it: Area}}
  I: {value: 1 ft^4, meaning: {en: Second moment of area, it: Momento d'inerzia}}
  m: {value: 3 kip*s^2/ft^2, meaning: {en: Mass per unit length, it: Massa per unità di lunghezza}}

model:
  kind: frame
  sections:
    S: {E: E, A: A, I: I, mass: m}
  grid:
    bays: {width: 20 ft, repeat: 10}
    storeys: {height: 10 ft, repeat: 9}
  divisions: 1
  mass_matrix: lumped

analyses:
  modes: {kind: modal, count: 3}

references:
  - {quantity: modes.omega_squared, where: Bathe–Wilson, printed: [0.589541, 5.52695, 16.5878], unit: rad^2/s^2}
  - {quantity: modes.omega_squared, where: Peterson, printed: [0.589541, 5.52696, 16.5879], unit: rad^2/s^2}
