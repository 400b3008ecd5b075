format: 1
title:
  en: Two-storey building under a pulse of ground acceleration
  it: Edificio a due piani soggetto a un impulso di accelerazione del suolo
source:
  en: Illustrative data. The references are the closed-form response of each mode to one cycle of a sine
  it: Dati illustrativi. I riferimenti sono la risposta in forma chiusa di ogni modo a un ciclo di sinusoide
problem:
  en: >
    The ground under an undamped two-storey building accelerates through one cycle of a sine, of peak $a_0$ and period
    $T_p$, as it may close to a fault. Find the motion, the storey shears and the base moment. Then estimate the peaks
    from the response spectrum of the pulse, and compare.
  it: >
    Il suolo sotto un edificio a due piani non smorzato accelera secondo un ciclo di sinusoide, di picco $a_0$ e periodo
    $T_p$, come può accadere vicino a una faglia. Trovare il moto, i tagli di piano e il momento alla base. Stimare poi
    i massimi con lo spettro di risposta dell’impulso, e confrontare.

parameters:
  m: {value: 100 t, illustrative: true, meaning: {en: Mass of the roof, it: Massa della copertura}}
  k: {value: 20000 kN/m, illustrative: true, meaning: {en: Stiffness of the upper storey, it: Rigidezza del piano superiore}}
  h: {value: 3.5 m, illustrative: true, meaning: {en: Height of a storey, it: Altezza di piano}}
  a0: {value: 0.2 g, illustrative: true, meaning: {en: Peak of the pulse, it: Picco dell’impulso}}
  Tp: {value: 1 s, symbol: T_p, illustrative: true, meaning: {en: Period of the pulse, it: Periodo dell’impulso}}

model:
  kind: shear_building
  storeys:
    - {mass: 2*m, stiffness: 2*k, height: h}
    - {mass: m, stiffness: k, height: h}
  # A real building also has, say:  damping: {ratio: 0.05}

analyses:
  # For a record of your own, replace each `ground` with
  #     ground: {file: my-record.AT2}
  # and remove `duration`, `step` and the references. If the file does not state its unit, add it:
  #     ground: {file: my-record.csv, unit: g}
  quake:
    kind: history
    ground: {value: a0*sin(2*pi*t/Tp), until: Tp}
    duration: 4 s
    step: 0.001 s
  peaks:
    kind: spectrum
    ground: {value: a0*sin(2*pi*t/Tp), until: Tp}
    duration: 4 s
    step: 0.001 s
    combine: srss

notes:
  - after: quake.loads
    text:
      en: 'A recorded earthquake takes the place of the pulse with one line of the case: `ground: {file: my-record.AT2}`.'
      it: 'Un terremoto registrato prende il posto dell’impulso con una riga del caso: `ground: {file: registrazione.AT2}`.'
  - after: quake.shares
    text:
      en: >
        During the pulse, with $\Omega = 2\pi/T_p$, the oscillator of a mode moves by
        $D_j = a_0\,[\sin\Omega t - (\Omega/\omega_j)\sin\omega_j t]/(\Omega^2 - \omega_j^2)$. Afterwards, the same
        delayed by $T_p$ is subtracted. The references use these closed forms.
      it: >
        Durante l’impulso, posto $\Omega = 2\pi/T_p$, l’oscillatore di un modo si sposta di
        $D_j = a_0\,[\sin\Omega t - (\Omega/\omega_j)\sin\omega_j t]/(\Omega^2 - \omega_j^2)$. In seguito si sottrae la
        stessa funzione ritardata di $T_p$. I riferimenti usano queste forme chiuse.

# The pulse is followed by straight lines between steps, so these closed forms are met to about 1e-5: `close`.
# The modes are (1/2, 1) and (-1, 1), with participation factors 4/3 and -1/3. D1 and D2 are the displacements of
# their oscillators: the response to a sine that starts at t = 0, less that to one that starts at t = Tp.
definitions:
  Ω: 2*pi/Tp
  ω1: sqrt(k/(2*m))
  ω2: sqrt(2*k/m)
  D1: a0/(Ω^2 - ω1^2) * (sin(Ω*t) - Ω/ω1*sin(ω1*t) - step(t - Tp)*(sin(Ω*t) - Ω/ω1*sin(ω1*(t - Tp))))
  D2: a0/(Ω^2 - ω2^2) * (sin(Ω*t) - Ω/ω2*sin(ω2*t) - step(t - Tp)*(sin(Ω*t) - Ω/ω2*sin(ω2*(t - Tp))))

references:
  - {quantity: peaks.omega, formula: [ω1, ω2]}
  - {quantity: peaks.effective_mass, formula: [8*m/3, m/3]}
  - quantity: quake.displacement[2]
    label: {en: Displacement of the roof, it: Spostamento della copertura}
    at: [0.3, 0.7, 1.5, 3.2]
    formula: 4/3*D1 - 1/3*D2
  - quantity: quake.base_shear
    at: [0.3, 0.7, 1.5, 3.2]
    formula: 8/3*m*ω1^2*D1 + 1/3*m*ω2^2*D2
    unit: kN
  - quantity: quake.base_moment
    at: [0.3, 0.7, 1.5, 3.2]
    formula: 4*m*h*ω1^2*D1
    unit: kN*m
  # The first oscillator peaks during the pulse, at the second instant at which cos(Ω t) = cos(ω1 t).
  - quantity: peaks.spectral_displacement[1]
    formula: a0/(ω1*(ω1 - Ω)) * abs(sin(4*pi*Ω/(Ω + ω1)))
