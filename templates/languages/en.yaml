# The wording of reports and figures. docs/reports.md says how to add a language.
language: English

status:
  pass: Verified
  fail: Failed
  unverified: Unverified
  error: Bad input
verdicts:
  match: match
  close: close
  erratum: erratum
  fail: fail
tally:
  match: {one: match, other: matches}
  close: close
  erratum: {one: erratum, other: errata}
  fail: {one: failure, other: failures}

topics:
  oscillator: The simple oscillator
  multi-degree: Several degrees of freedom
  rigid-bars: Rigid bars and stability
  time-history: Time histories
  earthquakes: Earthquakes
  frames: Beams and frames

index:
  title: Worked problems
  cases: Cases
  totals:
    one: 'One case:'
    other: '{count} cases:'
  values: 'Reference values:'
  statuses:
    pass: '{count} verified'
    fail: '{count} failed'
    unverified: '{count} unverified'
    error: '{count} with bad input'
  all_errata: All the errata on one page
  no_errata: No misprint has been proved in these cases.
  filter: Filter by title, source or method
  status: Status
  any_status: All cases
  with_errata: With errata
  nothing: No case to show.
  self_checks_fail:
    one: One self-check fails
    other: '{count} self-checks fail'

report:
  heading: Worked solution and verification
  logo: Logo
  contents: Contents
  problem: Problem
  no_statement: The system is defined by the data and the matrices that follow.
  own_image: The system.
  figure: Figure {number}.
  table: Table {number}.
  above: above
  too_large: (The expression is too large to print.)
  animate: Animate
  notice: Note.
  cut_short: The table shows the first {shown} of {total} rows.
  full_data: 'In full:'
  summary:
    solved: Solved
    results: Results
    verdict: Verdict
    compared:
      one: 'One reference value:'
      other: '{count} reference values:'
    no_references: The case gives no reference value to compare with.
    self_checks_hold:
      one: The self-check holds.
      other: '{count} of {count} self-checks hold.'
    self_checks_fail:
      one: One self-check of {total} fails.
      other: '{count} self-checks of {total} fail.'
  data:
    caption: Data.
    symbol: Symbol
    value: Value
    meaning: Meaning
    symbolic: any
    symbolic_in: any, in {unit}
    example: here ${value}$
    illustrative: An illustrative value, which is not the source’s.
  mixed_units: Where the entries of a matrix or a column differ in dimension, they are in {force}, {length}, s and rad.
  any_kind:
    title: Results
    large: '{name}: {size} values.'
  self_checks:
    title: Self-checks
    text: Each result is tested by a route independent of the solver that gave it. Errors are relative.
    caption: Self-checks.
    check: Check
    error: Error
    limit: Limit
    outcome: Outcome
    holds: holds
    fails: fails
  verification:
    title: Verification
    values: Reference values
    text: >-
      A value is a match if the computed one rounds to its printed digits, and close if it truncates to them or
      lies within the tolerance, which is 0.1 % unless widened below. An erratum is a misprint whose correction
      matches. Anything else fails. A closed form is a match only if it holds to nine digits, at several unrelated
      values of any symbols.
    unverified: The case gives no reference value, so these results have not been compared with a source.
    caption: Printed and computed values.
    quantity: Quantity
    printed: Printed
    computed: Computed
    difference: Difference
    verdict: Verdict
    at: $t = {time}$ s
    row: row {number}
    all: '{count} values'
    identical: identical
    different: different
    hint: 'Possible cause:'
  errata:
    title: Errata
    text: In each of these the printed value disagrees with the calculation, and the corrected one matches it.
    correction: Printed {printed}; should read {corrected}
  tolerances:
    title: Widened tolerances
    text: These values are compared within more than 0.1 %, for the reason given.
  colophon:
    case: Made from the case file {file}, whose SHA-256 checksum is
    versions: 'Versions:'
    checked_by: Checked by
    date: Date
    signature: Signature

model:
  coordinate: Coordinate
  sum: Their sum is
  large_matrix: The matrix ${symbol}$ has {size} rows and columns, and is not printed.
  results:
    mass: Mass matrix $\mathbf{M}$
    damping: Damping matrix $\mathbf{C}$
    stiffness: Stiffness matrix $\mathbf{K}$
    flexibility: Flexibility matrix $\mathbf{A}$
    geometric: Geometric matrix $\mathbf{P}$
    loads: Generalised forces
    storey_stiffness: Storey stiffness $k_i$
    storey_matrix: Storey matrix
    critical_damping: Critical damping $c_\mathrm{cr}$
    damping_ratio: Damping ratio $\xi$
    rayleigh_mass: Rayleigh coefficient $a_0$
    rayleigh_stiffness: Rayleigh coefficient $a_1$
  outputs:
    drift: Storey drift
    shear: Storey shear
    base_shear: Base shear
    base_moment: Base moment
    spring_force: Spring force
  lumped_mass:
    title: Mass matrix
    text: Each mass moves with one coordinate only, so the mass matrix is diagonal.
  damping:
    title: Damping
    ratio:
      one: Every mode has the damping ratio $\xi_j = {ratios}$. The matrix that gives this is built from the masses $M_j$ and shapes $\boldsymbol{\phi}_j$ of the modes,
      other: The modes have the damping ratios $\xi_j = {ratios}$. The matrix that gives these is built from the masses $M_j$ and shapes $\boldsymbol{\phi}_j$ of the modes,
    rayleigh: 'Rayleigh damping is a combination of mass and stiffness, so the damping ratio of a mode follows from its frequency:'
    fitted: Setting $\xi_{{one}} = {ratio}$ and $\xi_{{other}} = {other_ratio}$ gives
    coefficients: The coefficients are
    matrix: The damping matrix is
    with_dashpots: The dashpots are assembled as the springs are, and the whole damping matrix is
  motion:
    title: Equations of motion
    text:
      one: By d’Alembert’s principle, the inertia force and the restoring force balance the applied force $f(t)$,
      other: By d’Alembert’s principle, the inertia forces and the restoring forces balance the applied forces $\mathbf{f}(t)$,

models:
  sdof:
    title: Simple oscillator
    properties:
      title: Mass and stiffness
      text: The oscillator has
    damping:
      title: Damping
      text: Critical damping is the least that stops the free motion from oscillating,
      ratio: and the damping ratio measures the dashpot against it,
  matrices:
    title: System given by its matrices
    matrices:
      title: Matrices
      text:
        one: The system has one degree of freedom. {mass}
        other: The system has {count} degrees of freedom. {mass}
      mass: Its mass matrix is
      stiffness: The stiffness matrix, whose column $j$ holds the forces that keep coordinate $j$ at one and the others at zero, is
      flexibility: The flexibility matrix, whose column $j$ holds the displacements under a unit force at coordinate $j$, is
      inverse: The stiffness matrix is its inverse,
      geometric: The axial forces, scaled by the load factor $\alpha$, lower the stiffness by $\alpha\mathbf{P}$, where
  chain:
    title: Chain of masses and springs
    links:
      title: Masses and connections
      text:
        one: The mass moves along one line, and its displacement from rest is the coordinate.
        other: The {count} masses move along one line, and their displacements from rest are the coordinates.
      springs: Springs, and the masses that they join.
      dashpots: Dashpots, and the masses that they join.
      from: From
      to: To
      ground: ground
    stiffness:
      title: Stiffness matrix
      text: 'A spring resists the difference between the displacements of its ends, so it adds to the rows and columns of the masses that it joins:'
  shear_building:
    title: Shear building
    storeys:
      title: Floors and storeys
      text:
        one: The floor is rigid and carries the mass, and the columns do not shorten, so the sway of the floor is the only degree of freedom.
        other: The floors are rigid and carry the mass, and the columns do not shorten, so the sways of the {count} floors are the only degrees of freedom. {numbering}
      from_ground: Floors are numbered from the ground up, and each storey takes the number of the floor above it.
      from_top: Floors are numbered from the top down, and each storey takes the number of the floor above it.
      columns: A column resists sway with $12EI/h^3$ if both its ends are held against rotation, and with $3EI/h^3$ if its foot is pinned. Hence
      caption: Floor masses and storey stiffnesses.
      floor: Floor
      mass: Mass
      stiffness: Stiffness
      height: Height
      dashpot: Dashpot
    stiffness:
      title: Stiffness matrix
      text: 'A storey resists the difference between the sways of its two floors, so it adds to their rows and columns; the ground has none:'

analyses:
  modal:
    title: Natural frequencies and modes
    mode: Mode $j$
    headline: Mode {number}
    results:
      omega: Circular frequency $\omega$
      omega_squared: Eigenvalue $\omega^2$
      frequency: Frequency $f$
      period: Period $T$
      shape: Mode shape $\boldsymbol{\phi}$
      modal_matrix: Modal matrix $\boldsymbol{\Phi}$
      polynomial: Coefficients of the characteristic polynomial
      modal_mass: Modal mass $M_j$
      modal_stiffness: Modal stiffness $K_j$
      modal_damping: Modal damping $C_j$
      damping_ratio: Damping ratio $\xi$
      damped_omega: Damped frequency $\omega_D$
      damped_period: Damped period $T_D$
      participation: Participation factor $\Gamma_j$
      effective_mass: Effective mass $M_j^*$
      mass_fraction: Share of the total mass
      total_mass: Total mass
      load_factor: Load factor $\alpha$
    single:
      title: Natural frequency
      text: Undamped and left to itself, the system moves harmonically, at the circular frequency at which inertia balances stiffness,
      period: Its frequency and period are
      omega: Natural circular frequency
      headline_period: Natural period
      damping:
        title: Damped frequency
        text: Damping below the critical value slows the oscillation,
    eigenproblem:
      title: Characteristic equation
      text: In a natural mode all the coordinates move in step, ${vector} = \boldsymbol{\phi}\sin\omega t$. With no load and no damping, the equations of motion become
      determinant: 'A solution other than rest exists only if the determinant vanishes:'
      polynomial: Expanded, the determinant gives the characteristic equation
      in_numbers: or, in numbers,
      all: With {size} coordinates, the roots are found numerically.
      numerical:
        one: With {size} coordinates, the lowest root is found numerically.
        other: With {size} coordinates, the {count} lowest roots are found numerically.
    frequencies:
      title: Frequencies
      roots: The roots, in ascending order, and the natural circular frequencies are
      periods: Each mode has the frequency $f_j = \omega_j/2\pi$ and the period $T_j = 1/f_j$.
      caption: Natural frequencies and periods.
    normalize:
      first: Here the first entry of each is set to one.
      last: Here the last entry of each is set to one.
      number: Here entry {number} of each is set to one.
      max: Here the largest entry of each is set to one.
      mass: Here each is scaled to unit modal mass, $\boldsymbol{\phi}_j^\mathrm{T}\mathbf{M}\boldsymbol{\phi}_j = 1$.
      stiffness: Here each is scaled to unit modal stiffness, $\boldsymbol{\phi}_j^\mathrm{T}\mathbf{K}\boldsymbol{\phi}_j = 1$.
      length: Here each is scaled to unit length, $\boldsymbol{\phi}_j^\mathrm{T}\boldsymbol{\phi}_j = 1$.
    shapes:
      title: Mode shapes
      text: Each root, put back into equation {equation}, fixes the shape of its mode but not its size. {rule}
      matrix: Side by side, the shapes make the modal matrix
      caption: Mode shapes.
    modal_masses:
      title: Modal masses and participation
      text: The modes are orthogonal with respect to mass and to stiffness, so each has a mass and a stiffness of its own,
      first: For the first mode,
      participation: >-
        An acceleration $a_g$ of the ground loads the coordinates by $-\mathbf{b}\,a_g$, the inertia of the system
        carried along undeformed. A mode takes part in that load by the factor
        $\Gamma_j = \boldsymbol{\phi}_j^\mathrm{T}\mathbf{b}/M_j$, with the effective mass $M_j^* = \Gamma_j^2 M_j$.
      caption: Modal masses, stiffnesses and participation.
      share: Share of mass
    damping:
      title: Modal damping
      text: The modes uncouple the damping matrix too, so each has its own damping ratio and damped frequency,
      caption: Damping of each mode.
    uncoupled:
      title: Uncoupled equations
      text: In the modal coordinates $\eta_j$, with ${vector} = \boldsymbol{\Phi}\boldsymbol{\eta}$, each mode moves as a simple oscillator,
  harmonic:
    title: Steady harmonic response
    headline: Amplitude of ${symbol}$
    headline_largest: Largest amplitude of ${symbol}$
    headline_modes: Static modal responses
    results:
      amplitude: Amplitude $|X|$
      phase: Phase lag $\theta$
      real: In-phase part of $X$
      imag: Quadrature part of $X$
      omega: Forcing frequency $\Omega$
      frequency: Forcing frequency $f$
      frequency_ratio: Frequency ratio $\beta$
      force: Force $\mathbf{F}$
      transmissibility: Transmissibility
      absolute_amplitude: Absolute amplitude
      absolute_phase: Phase lag of the absolute motion
      absolute_real: In-phase part of the absolute motion
      absolute_imag: Quadrature part of the absolute motion
      support_load: Support load $\mathbf{b}\,\Delta$
      rigid_motion: Rigid displacement
      natural_omega: Natural frequency $\omega$
      modal_matrix: Modal matrix $\boldsymbol{\Phi}$
      modal_mass: Modal mass $M_j$
      modal_stiffness: Modal stiffness $K_j$
      modal_force: Modal force $\boldsymbol{\Phi}^\mathrm{T}\mathbf{F}$
      modal_static: Static modal response $Q_j$
      modal_real: In-phase modal amplitude
      modal_imag: Quadrature modal amplitude
      contribution: Share of each mode in $\mathbf{X}$
    load:
      title: Excitation
      force: The load varies harmonically, at the circular frequency $\Omega$,
      loads: The model’s own loads vary harmonically, at the circular frequency $\Omega$,
      displacement: The support moves by $\Delta\sin\Omega t$. Measured from the position to which it carries the undeformed system, the motion is driven by the inertia of that rigid displacement, ${load}$ for a unit acceleration,
      acceleration: The support has the acceleration $a_g\sin\Omega t$. Measured from the position to which it carries the undeformed system, the motion is driven by the inertia of that rigid displacement, ${load}$ for a unit acceleration,
      rigid: The support displaces the masses by $\mathbf{v}_\Delta$, and the conversion matrix refers their inertia to the coordinates,
      here: where
    single:
      title: Amplitude and phase
      text: Once the free motion has died away, the mass moves at the frequency of the load, with the amplitude $|X|$ and the phase lag $\theta$. The static displacement is magnified by a factor that depends on the frequency ratio,
      numbers: With $\omega = {omega}$,
    direct:
      title: Direct solution
      undamped: The steady motion has the frequency of the load, ${vector} = \mathbf{X}\sin\Omega t$, so equation {equation} becomes
      damped: The steady motion has the frequency of the load and lags behind it. Written with complex amplitudes $X_i = |X_i|\,e^{-\mathrm{i}\theta_i}$, equation {equation} becomes
    modes:
      title: Mode by mode
      text: Each mode answers as a simple oscillator. Its static response $Q_j$ is magnified as $\Omega$ approaches its natural frequency,
      truncated:
        one: The sum is cut off after the first mode.
        other: The sum is cut off after the first {count} modes.
      caption: Modal forces and static modal responses.
      sums: Coordinate by coordinate,
    response:
      title: Response
      direct: The amplitudes and phase lags come from the direct solution.
      modal: The amplitudes and phase lags come from the sum over the modes.
      caption: Steady response.
      absolute: The absolute motion is the relative one plus the rigid displacement. Its amplitude over that of the support is the transmissibility TR.
      absolute_caption: Absolute motion.
      point: Point
      transmitted: The force that reaches the ground, as a fraction of the applied force, is the transmissibility
      transmitted_column: The transmissibility TR is the force that reaches the ground, as a fraction of the applied force.
      outputs: Amplitudes of the internal forces and deformations.
    curves:
      title: Frequency response
      text: As the frequency of the load varies, the response of ${symbol}$ peaks near each natural frequency whose mode the load excites.

self_checks:
  residual: Each mode satisfies $\mathbf{K}\boldsymbol{\phi} = \omega^2\mathbf{M}\boldsymbol{\phi}$
  mass_orthogonality: The modes are orthogonal with respect to $\mathbf{M}$
  stiffness_orthogonality: The modes are orthogonal with respect to $\mathbf{K}$
  root_count: No root is missing, by a Sturm count
  harmonic_residual: The amplitudes satisfy the equations of motion
  direct_against_modal: The direct solution equals the sum over all modes

notices:
  too_long: The algebra would be too long to print, so this part of the working is in numbers.
  example_values: Results that depend on the symbols in no simple way are given for the example values
  rigid_body: A mode of zero frequency is a rigid-body motion, which strains nothing and has no period (mode {modes}).
  unstable: The equilibrium is unstable. Where $\omega^2$ is negative (mode {modes}), the motion grows instead of oscillating.
  unstable_massless: The equilibrium is unstable in a motion that moves no mass, which the frequencies do not show.
  unstable_response: The equilibrium is unstable, so this steady response satisfies the equations but would never be observed.
  repeated: Modes {modes} have repeated frequencies. Any combination of modes of one frequency is also a mode; those shown are an orthogonal choice.
  condensed:
    one: One coordinate has no mass. It follows the others statically, and has been condensed out.
    other: '{count} coordinates have no mass. They follow the others statically, and have been condensed out.'
  coupled_damping: The damping is not proportional, so it couples the undamped modes, and these have no damping ratio of their own.
  resonance: The load is at a natural frequency of an undamped mode. There is no steady state, and the amplitude grows without bound.

hints:
  sign: the opposite sign would match
  digit: 'one wrong digit: {value} would match'
  swap: 'two swapped digits: {value} would match'
  two_pi: 'a factor 2π: Hz taken for rad/s, or the reverse'
  square: the printed value is the square of the computed one
  root: the printed value is the square root of the computed one
  thousand: 'a factor 1000: t taken for kg, or kN for N'
  root_thousand: 'a factor √1000: t taken for kg, or kN for N, under a root'
  weight: 'a factor g, or its root: a weight taken for a mass'
  normalization: another normalisation of the modes would match
  reversed: the reverse numbering of floors or modes would match
  transposed: the transpose would match
  dimension: the factor or formula does not have the dimension of the quantity
  symbols: 'the factor or formula does not follow the symbols: it is off by a different amount at each value'
  undefined: the computed value is not a finite number
  erratum_not_needed: the printed value matches, so the erratum is not needed
  erratum_untrue: the corrected value does not match either
