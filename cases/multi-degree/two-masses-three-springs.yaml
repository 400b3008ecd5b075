format: 1
title:
  en: Two masses between three springs
  it: Due masse fra tre molle
source:
  en: Thomson, *Vibration Theory and Applications* (1965), example 6.2-2, as quoted in the ANSYS verification manuals for APDL (VM89) and LS-DYNA
  it: Thomson, *Vibration Theory and Applications* (1965), esempio 6.2-2, come citato nei manuali di verifica di ANSYS per APDL (VM89) e LS-DYNA
problem:
  en: >
    Masses $m$ and $2m$ slide between two walls. A spring $k$ ties each to its wall, and a spring $4k$ joins them.
    Find the natural frequencies, and the ratio of the two displacements in each mode.
  it: >
    Due masse $m$ e $2m$ scorrono fra due pareti. Una molla $k$ lega ciascuna alla propria parete e una molla $4k$
    le collega. Trovare le frequenze proprie e il rapporto fra i due spostamenti in ciascun modo.

parameters:
  m: 0.5 lbf*s^2/in
  k: 200 lbf/in

model:
  kind: chain
  masses: [m, 2*m]
  springs:
    - {between: [ground, 1], stiffness: k}
    - {between: [1, 2], stiffness: 4*k}
    - {between: [2, ground], stiffness: k}

analyses:
  modes: {kind: modal, normalize: last}

references:
  - {quantity: modes.frequency, where: APDL, printed: [2.5814, 8.3263], unit: Hz}
  - quantity: modes.frequency[1]
    where: LS-DYNA
    printed: 2.5860
    unit: Hz
    erratum:
      corrected: 2.5814
      reason:
        en: The APDL manual, which says that it recalculated this target, has 2.5814 Hz for the same data.
        it: Il manuale di APDL, che dichiara di aver ricalcolato questo valore, riporta 2,5814 Hz per gli stessi dati.
  - {quantity: "modes.frequency[2]", where: LS-DYNA, printed: 8.3249, unit: Hz}
  - {quantity: "modes.modal_matrix[1]", label: $x_1/x_2$, where: LS-DYNA, printed: [0.92, -2.17]}
