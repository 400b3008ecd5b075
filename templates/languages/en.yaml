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
  exercises: Exercises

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
    definitions: In the closed forms of this table,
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
    deflection: Deflections of the joints
    rotation: Rotations of the bars
    hinge_rotation: Hinge rotations $\Delta\varphi$
    conversion: Conversion matrix $\mathbf{V}$
    masses: Masses $m_i$
    inertias: Moments of inertia $J_i$
    shortening: Shortening $w$
    axial_force: Axial force $N$
    lateral_stiffness: Lateral stiffness matrix
    condensed_stiffness: Condensed stiffness matrix $\hat{\mathbf{K}}$
    condensed_mass: Condensed mass matrix
  outputs:
    drift: Storey drift
    shear: Storey shear
    base_shear: Base shear
    base_moment: Base moment
    spring_force: Spring force
    deflection: Deflection
    hinge_moment: Hinge moment
    floor_displacement: Floor displacement
    start_moment: Moment at the start
    end_moment: Moment at the end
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
  lagrangian:
    title: System given by its energies
    energies:
      title: Energies
      text:
        one: The position of the system is fixed by one coordinate, ${names}$.
        other: The position of the system is fixed by {count} coordinates, ${names}$.
      kinetic: Its kinetic energy is
      potential: Its potential energy is
      load_potential: The loads, scaled by the factor ${alpha}$, have the potential energy ${alpha}\Pi$, where
      dissipation: The dissipation function, half the power lost to damping, is
    lagrange:
      title: Lagrange’s equations
      text:
        one: By Hamilton’s principle, the motion obeys
        other: By Hamilton’s principle, each coordinate $q_i$ obeys
      full: With the energies above, and for motions of any size,
    forms:
      title: Small motions
      quadratic: The energies are already quadratic forms,
      truncated: The system is in equilibrium where the coordinates are zero. Near that position only the terms of the second order count, so that, constants apart,
      numerical: The system is in equilibrium where the coordinates are zero. Near that position only the terms of the second order in the energies count.
      equations:
        one: Equation {equation} then gives the linear equation
        other: Equation {equation} then gives the linear equations
    matrices:
      title: Coefficients
      mass:
        one: The generalised mass is the second derivative of $T$ with respect to the rate,
        other: The mass matrix holds the second derivatives of $T$ with respect to the rates,
      stiffness:
        one: The generalised stiffness is the second derivative of $V$,
        other: The stiffness matrix holds the second derivatives of $V$,
      centrifugal: The part of $T$ that depends on position alone gives centrifugal forces, so the stiffness comes from the second derivatives of $V - T$,
      geometric:
        one: The loads lower it by ${alpha} P$, where $P$ is the second derivative of $-\Pi$,
        other: The loads lower it by ${alpha}\mathbf{P}$, where the geometric matrix holds the second derivatives of $-\Pi$,
      damping:
        one: The generalised damping is the second derivative of $D$ with respect to the rate,
        other: The damping matrix holds the second derivatives of $D$ with respect to the rates,
  rigid_bars:
    title: Rigid bars
    form: This has the form ${form}$, where
    large_form: This has the form ${form}$.
    kinematics:
      title: Kinematics
      text:
        one: The supports leave one degree of freedom, and the coordinate is ${coordinates}$. Deflections are positive downwards and rotations anticlockwise, and both are small.
        other: The supports leave {count} degrees of freedom, and the coordinates are ${coordinates}$. Deflections are positive downwards and rotations anticlockwise, and both are small.
      joints: The bars stay straight, so the deflections are
      bars: A bar turns by the difference between the deflections of its ends, over its length,
      hinges: A hinge turns by the rotation of what lies to its right, less that of what lies to its left,
      numbers: For each coordinate in turn, the joints deflect and the hinges turn as follows.
      deflections: Deflections of the joints when one coordinate is one.
      rotations: Rotations of the hinges when one coordinate is one.
      joint: Joint
      general: A bar of length $l_i$ stays straight between its joints, so its rotation, and that of the hinge at its left end, are
    kinetic:
      title: Kinetic energy and mass
      spread: A mass $\mu$ per length, over a length $l$ of one bar, moves as a mass $\mu l$ at its middle with the moment of inertia $\mu l^3/12$.
      centres:
        one: The mass moves down by
        other: The masses move down by
      conversion: That is, $\mathbf{y} = \mathbf{V}{vector}$. The conversion matrix and the matrix of the masses themselves are
      energy: The kinetic energy is
      general: With $y_i$ the deflection of mass $m_i$, the kinetic energy is
      product: This is the product $\mathbf{V}^\mathrm{T}\mathbf{m}\,\mathbf{V}$.
    strain:
      title: Strain energy and stiffness
      text: The bars are rigid, so all the strain energy is in the springs,
    axial:
      title: Work of the axial forces
      text: A length $l$ that turns by $\theta$ spans $l\theta^2/2$ less of the axis, so the point of each axial force draws towards the pin by
      work: The forces, scaled by the load factor $\alpha$, then do the work $\alpha W$, where
    loads:
      title: Generalised forces
      text: On the deflected bars, the transverse loads do the work
      forces:
        one: The generalised force is the coefficient of the coordinate,
        other: The generalised forces are the coefficients of the coordinates,
    damping:
      title: Damping
      text: The dashpots dissipate energy at twice the rate
  frame:
    title: Plane frame
    node: Node
    member: Member
    members:
      title: Members and supports
      text: The members are straight Euler–Bernoulli beams. The axis $x$ points to the right and $y$ upwards; a node moves by $u$ and $v$ along them, and turns anticlockwise by $\theta$.
      grid: The frame has {bays} and {storeys}. Its lines of columns are lettered from the left and its floors numbered from the ground, so that the lowest column on the left runs from node A0 to node A1.
      bays: {one: one bay, other: '{count} bays'}
      storeys: {one: one storey, other: '{count} storeys'}
      storey_caption: Storeys, and the sections of their members from the left.
      storey: Storey
      height: Height
      mass: Floor mass
      force: Force
      columns: Columns
      beams: Beams
      node_caption: Nodes.
      support: Support
      member_caption: Members.
      ends: From – to
      section: Section
      elements: Elements
      hinges: Hinged at
      section_caption: Sections.
      all_rigid: The members neither stretch nor shorten.
      some_rigid:
        one: Members of section {names} neither stretch nor shorten.
        other: Members of sections {names} neither stretch nor shorten.
    supports:
      holds_012: fixed
      holds_01: pin
      holds_0: holds $u$
      holds_1: holds $v$
      holds_2: holds $\theta$
      holds_02: holds $u$ and $\theta$
      holds_12: holds $v$ and $\theta$
    acting:
      caption: Masses, springs and loads.
      what: Item
      where: At
      value: Value
      masses_0: Mass along $x$
      masses_1: Mass along $y$
      masses_2: Rotary inertia
      springs_0: Spring along $x$
      springs_1: Spring along $y$
      springs_2: Rotational spring
      forces_0: Force along $x$
      forces_1: Force along $y$
      forces_2: Moment
      x: Line load along $x$
      y: Line load along $y$
      along: Line load along the member
      across: Line load across the member
    element:
      title: The element
      text: An element of length $\ell$ deflects as a cubic, which is fixed by the deflection and the rotation of each end. In the order $(v_1, \theta_1, v_2, \theta_2)$, its stiffness is
      consistent: The same shapes give the consistent mass matrices, across the element and along it, for a mass $\rho A$ per unit length,
      lumped: Half of its mass, $\rho A\ell/2$, is lumped at each end, with no rotary inertia.
      undivided: Each member is a single element here, so any frequencies and critical loads are approximate. Dividing the members brings them closer to those of the continuous frame.
    coordinates:
      title: Degrees of freedom
      all:
        one: The ends of the element have {displacements} displacements and rotations, of which supports hold {held}.
        other: The ends of the {count} elements have {displacements} displacements and rotations, of which supports hold {held}.
      floors: The floors are rigid in their own plane.
      rigid:
        one: One more is fixed by the parts that do not deform, and is eliminated exactly.
        other: Another {count} are fixed by the parts that do not deform, and are eliminated exactly.
      free:
        one: One degree of freedom remains,
        other: There remain {count} degrees of freedom,
    assembly:
      title: Assembly
      text: The matrices of each element are turned to the axes of the frame, and added to the rows and columns of the degrees of freedom that move its ends.
      stiffness: The stiffness matrix is
      mass: and the mass matrix is
      large: The assembled matrices have {size} rows and columns, and are not printed.
      sparse: The assembled matrices have {size} rows and columns. Only their non-zero entries are stored.
    condensation:
      title: Static condensation
      text: Mass is attached only to ${kept}$ (subscript $t$). No inertia force acts on the other degrees of freedom (subscript 0), so they follow statically, and the masses feel the stiffness
    geometric:
      title: Geometric stiffness
      text: An axial force $N$, positive in tension, changes an element’s resistance to bending. With the loads scaled by $\alpha$, its stiffness becomes $\mathbf{k} - \alpha\mathbf{p}$, where for a constant force
      first_order: The axial forces are those of a first-order analysis under the frame’s loads.
      second_order: The axial forces are those of the second-order equilibrium under the frame’s loads, found by repeating the analysis until they no longer change.
      caption: Axial forces at mid-length.
      matrix: Assembled, the geometric matrix is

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
      title: Modal masses
      text: The modes are orthogonal with respect to mass and to stiffness, so each has a mass and a stiffness of its own,
      first: For the first mode,
      participation: >-
        An acceleration $a_g$ of the ground loads the coordinates by $-\mathbf{b}\,a_g$, the inertia of the system
        carried along undeformed. A mode takes part in that load by the factor
        $\Gamma_j = \boldsymbol{\phi}_j^\mathrm{T}\mathbf{b}/M_j$, with the effective mass $M_j^* = \Gamma_j^2 M_j$.
      caption: Modal masses, stiffnesses and participation.
      short_caption: Modal masses and stiffnesses.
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
  motion:
    loaded: The axial forces are scaled by $\alpha = {alpha}$.
    at_rest: The system starts from rest.
    initial: The motion starts from
    initial_caption: Initial conditions.
    real_roots:
      one: A real root gives a motion that does not oscillate. There is one,
      other: A real root gives a motion that does not oscillate. There are {count},
    roots:
      title: Characteristic equation
      text: With no load, ${symbol} = e^{st}$ is a solution if
      omega: The natural circular frequency and the period are
      damped: The term under the root vanishes at the critical damping, and the damping ratio measures ${damping}$ against that,
    regime:
      undamped: The roots are $\pm\mathrm{i}\,\omega$, so the free motion is harmonic.
      underdamped: Since $\xi < 1$, the system is under-damped. The roots are $-\xi\omega \pm \mathrm{i}\,\omega_D$, and the motion dies away as it oscillates, with
      critical: Since $\xi = 1$, the damping is critical. The system does not oscillate, and the two roots coincide,
      overdamped: Since $\xi > 1$, the system is over-damped. It creeps back without oscillating, and both roots are real,
      unstable: The stiffness is negative, so one root is positive and the motion grows,
      rigid: There is no stiffness, so both roots are zero and the system drifts.
      rigid_damped: There is no stiffness, so one root is zero and the system coasts to a halt,
    constants:
      title: Natural motion
      text: The general solution without load is
      initial: The initial conditions fix the two constants,
      left: It must make up what the forced part leaves of the initial conditions,
      hence: which fixes the two constants,
      amplitude: Written as ${form}$, the motion has the amplitude and the phase
    modes:
      title: Modal coordinates
      text: With ${vector} = \boldsymbol{\Phi}\boldsymbol{\eta}$, the mode shapes $\boldsymbol{\phi}_j$ part the system into simple oscillators of mass $M_j$. {rule} Each obeys
      initial: Orthogonality shares the initial conditions among the modes,
      caption: The oscillator of each mode.
    modal_constants:
      title: Natural motion
      free: Each modal coordinate has two constants, which its initial conditions fix.
      forced: The natural part of each mode, $\eta_{\mathrm{n}j} = \eta_j - \eta_{\mathrm{f}j}$, makes up what the forced part leaves of the initial conditions.
      caption: Constants of each mode.
      caption_waves: Constants of each mode. One that oscillates has the amplitude $C_j = \sqrt{A_j^2 + B_j^2}$ and the phase $\theta_j$, with $\tan\theta_j = B_j/A_j$.
    mode_regime:
      undamped: An undamped mode moves harmonically,
      underdamped: An under-damped mode dies away as it oscillates at $\omega_{Dj} = \omega_j\sqrt{1 - \xi_j^2}$,
      critical: A critically damped mode has a double root,
      overdamped: An over-damped mode has two negative roots,
      unstable: An unstable mode has a positive root, and grows,
      rigid: A rigid-body mode drifts at a constant speed,
      rigid_damped: A damped rigid-body mode has one root of zero, and coasts to a halt,
    coupled:
      title: Complex modes
      text: The damping is not proportional, so the undamped modes do not uncouple the equations. The natural motion is a sum over the complex modes, which leave out no coupling,
      constants: The initial conditions fix the constants $c_j$. A pair of roots $-\xi_j\omega_j \pm \mathrm{i}\,\omega_{Dj}$ gives one decaying oscillation, and a repeated root may bring powers of $t$.
      caption: The complex modes that oscillate.
    result:
      title: The motion
      sum: Put together, the motion is
      sum_in_units: With $t$ in s and lengths in {length}, the motion is
      examples: At the example values of the symbols, the motion is
      examples_in_units: At the example values of the symbols, with $t$ in s and lengths in {length}, the motion is
      terms: The motion of ${symbol}$ is the sum of {count} terms $t^p e^{\sigma t}(a\cos\omega t + b\sin\omega t)$.
      terms_caption: The terms of ${symbol}(t)$.
      reach: The first root of ${symbol}(t) = {level}$, found numerically, and the velocity at that time are
      peaks: Largest absolute values, up to $t = {duration}$.
      displacement: Displacement
      time: Reached at
      velocity: Velocity
      acceleration: Acceleration
      outputs: Largest internal forces and deformations over the same time.
      absolute: With the motion of the support added, the largest absolute displacement is ${peak}$.
      headline: Motion
      general: In terms of the constants above, the motion is
  free:
    title: Free motion
    initial:
      title: Initial conditions
      text: Once the system is let go, no load acts on it,
    results: &motion_results
      displacement: Displacement
      velocity: Velocity
      acceleration: Acceleration
      envelope: Envelope
      modal_displacement: Modal coordinate $\eta_j$
      peak_displacement: Peak displacement
      peak_velocity: Peak velocity
      peak_acceleration: Peak acceleration
      peak_displacement_time: Time of the peak displacement
      initial_displacement: Initial displacement
      initial_velocity: Initial velocity
      modal_initial_displacement: Initial value $\eta_j(0)$
      modal_initial_velocity: Initial rate $\dot{\eta}_j(0)$
      A: Constant $A$
      B: Constant $B$
      cosine: Natural part, coefficient of the cosine
      sine: Natural part, coefficient of the sine
      amplitude: Amplitude $C$
      phase: Phase $\theta$
      modal_cosine: Modal coefficient of the cosine
      modal_sine: Modal coefficient of the sine
      modal_amplitude: Modal amplitude $C_j$
      modal_phase: Modal phase $\theta_j$
      modal_matrix: Modal matrix $\boldsymbol{\Phi}$
      modal_mass: Modal mass $M_j$
      rigid_offset: Rigid-body displacement
      rigid_velocity: Rigid-body velocity
      natural_omega: Natural circular frequency $\omega$
      natural_frequency: Natural frequency $f$
      natural_period: Natural period $T$
      critical_damping: Critical damping $c_\mathrm{cr}$
      root_real: Real part of the root
      root_imag: Imaginary part of the root
      reach_time: Time of arrival
      reach_velocity: Velocity on arrival
      real_roots: Real roots
      damping_ratio: Damping ratio $\xi$
      decay: Rate of decay $\xi\omega$
      damped_omega: Damped circular frequency $\omega_D$
      damped_frequency: Damped frequency $f_D$
      damped_period: Damped period $T_D$
      omega: Forcing frequency $\Omega$
      frequency: Forcing frequency $f$
      force: Force $\mathbf{F}$
      modal_force: Modal force $F_j$
      frequency_ratio: Frequency ratio $\beta$
      static: Static displacement $X_0$
      magnification: Magnification factor
      natural_displacement: Natural part
      forced_displacement: Forced part
      absolute_displacement: Absolute displacement
      beat_omega: Beat frequency
      beat_period: Period of the beats
      forced_cosine: Forced part, coefficient of $\cos\Omega t$
      forced_sine: Forced part, coefficient of $\sin\Omega t$
      forced_amplitude: Forced amplitude
      forced_phase: Phase lag $\vartheta$
      growth_cosine: Coefficient of $t\cos\Omega t$
      growth_sine: Coefficient of $t\sin\Omega t$
      growth_amplitude: Rate of growth at resonance
      modal_forced_cosine: Modal coefficient of $\cos\Omega t$
      modal_forced_sine: Modal coefficient of $\sin\Omega t$
      modal_forced_amplitude: Forced modal amplitude
  forced:
    title: Motion under a harmonic load
    load:
      title: Excitation
      force: From $t = 0$ on, the load varies harmonically,
      loads: From $t = 0$ on, the model’s own loads vary harmonically,
      displacement: The support moves by $\Delta{wave}$. The coordinates, and their initial values, are relative to that motion, whose inertia is ${load}$ for a unit acceleration,
      acceleration: The support has the acceleration $a_g{wave}$. The coordinates, and their initial values, are relative to its motion, whose inertia is ${load}$ for a unit acceleration,
      parts: The motion is the sum of a forced part ${forced}$, which follows the load, and a natural part ${natural}$, which meets the initial conditions.
    forced:
      title: Forced motion
      single: The static displacement and the frequency ratio are
      in_step: Substituting ${form}$ in the equation of motion gives
      lagging: Damping makes the forced part, ${form}$, lag behind the load,
      direct: The forced part has the frequency of the load,
      resonant: The load is in resonance, $\Omega = \omega$, and nothing damps the motion. No harmonic motion can balance it, and the amplitude grows in proportion to the time,
      modes: Each mode follows the load with an amplitude of its own,
      resonant_mode: An undamped mode with $\omega_j = \Omega$ is in resonance, and grows in proportion to the time instead,
      caption: Forced part of each mode.
      coupled: The forced part has the frequency of the load, and its complex amplitudes solve
      resonant_complex: A mode that the damping does not reach is in resonance. It is left out of these amplitudes, and grows in proportion to the time.
      coupled_caption: Amplitudes and phase lags of the forced part.
    beats: The load is close to a natural frequency, so the two parts drift in and out of step. These beats have the period $T_\mathrm{b} = 2\pi/|\Omega - \omega| = {period}$.
    results: *motion_results
  complex_modes:
    title: Complex modes
    slowest: Slowest root
    coupling:
      title: Proportionality of the damping
      text: In the undamped modes $\boldsymbol{\phi}_j$, scaled to unit mass, the damping matrix has the entries
      undamped: The system has no damping, so its modes are real.
      proportional: It is diagonal, so the damping is proportional and the undamped modes remain the modes of the system.
      coupled: The damping is not proportional, and its coupling of the modes is kept in full. The largest entry off the diagonal is ${coupling}$ times the geometric mean of the two on it.
      massless: The damping is not proportional, since a dashpot gives a coordinate without mass a motion of its own. That motion is kept in full.
    roots:
      title: Eigenvalues
      text: A free motion ${vector} = \boldsymbol{\psi}\,e^{st}$ is possible if
      pairs: Complex roots come in conjugate pairs, and each pair is one decaying oscillation,
      caption: The modes that oscillate.
      caption_compared: The modes that oscillate. $\tilde{\xi}_j$ is the ratio that ignoring the coupling would give.
    shapes:
      title: Mode shapes
      text: Each root, put back into equation {equation}, gives a shape. A coordinate moves as $|\psi|\,e^{-\xi\omega t}\cos(\omega_D t - \theta)$, so that where the lags $\theta$ are neither 0 nor $\pi$, the coordinates pass through zero at different times. {rule}
      caption:
        one: Moduli and phase lags of the first shape.
        other: Moduli and phase lags of the first {count} shapes.
    results:
      real_roots: Real roots
      damping_ratio: Damping ratio $\xi$
      decay: Rate of decay $\xi\omega$
      damped_omega: Damped circular frequency $\omega_D$
      damped_frequency: Damped frequency $f_D$
      damped_period: Damped period $T_D$
      real: Real part of $s$
      imag: Imaginary part of $s$
      omega: Modulus $|s|$
      frequency: Frequency $|s|/2\pi$
      shape_real: Real part of $\boldsymbol{\psi}$
      shape_imag: Imaginary part of $\boldsymbol{\psi}$
      shape_amplitude: Modulus of $\boldsymbol{\psi}$
      shape_phase: Phase lag of $\boldsymbol{\psi}$
      coupling: Coupling of the undamped modes
      undamped_omega: Undamped circular frequency
      uncoupled_ratio: Ratio without the coupling $\tilde{\xi}$
  decrement:
    title: Logarithmic decrement
    model:
      title: Decay of the peaks
      text: In one damped period a free oscillation $y(t)$ shrinks by the factor $e^{-\xi\omega T_D}$, so successive peaks stand in a constant ratio. Its logarithm is the decrement,
      light: For light damping,
      halving: Each peak is $e^\delta = {ratio}$ times the next, and the amplitude halves in $\ln 2/\delta = {cycles}$ cycles.
      caption: Decrement of each mode that oscillates.
      headline: Decrement of the model
    measured:
      title: Measured peaks
      text: The peaks of a free oscillation fall by the same factor $e^{-\delta}$ in every cycle.
      two: With the number of cycles between the two peaks $n = {cycles}$, the decrement is
      several: The decrement is the slope of the straight line that fits their logarithms by least squares,
      caption: Measured peaks.
      cycles: Cycles $n$
      peak: Peak $y$
      headline: From the measured peaks
    ratio:
      title: Damping ratio
      text: Solved for $\xi$, the relation $\delta = 2\pi\xi/\sqrt{1 - \xi^2}$ gives
      light: For light damping,
      period: The time from peak to peak, over the cycles between them, is the damped period,
      mass: With the mass of the model, the test gives the stiffness and the damping,
      model: With the mass of the model and its $\omega = {omega}$, the damping coefficient is
    results:
      damping_ratio: Damping ratio $\xi$
      decay: Rate of decay $\xi\omega$
      damped_omega: Damped circular frequency $\omega_D$
      damped_frequency: Damped frequency $f_D$
      damped_period: Damped period $T_D$
      decrement: Decrement $\delta$
      approximate_decrement: Approximate decrement $2\pi\xi$
      approximate_ratio: Approximate ratio $\delta/2\pi$
      peak_ratio: Ratio of successive peaks
      cycles_to_halve: Cycles to halve
      omega: Natural circular frequency $\omega$
      frequency: Natural frequency $f$
      period: Natural period $T$
      damping: Damping coefficient $c$
      stiffness: Stiffness $k$
  buckling:
    title: Buckling
    headline: Critical load factor
    headline_reversed: Buckling, forces reversed
    headline_none: No buckling
    results:
      factor: Critical factor $\alpha$
      reversed_factor: Negative root $\alpha$
      shape: Buckling shape $\mathbf{a}$
      modal_matrix: Matrix of the shapes $\mathbf{A}$
      modal_stiffness: $\mathbf{a}^\mathrm{T}\mathbf{K}\,\mathbf{a}$
      modal_geometric: $\mathbf{a}^\mathrm{T}\mathbf{P}\,\mathbf{a}$
      polynomial: Coefficients of the characteristic polynomial
    eigenproblem:
      title: Neutral equilibrium
      text:
        one: The structure buckles at a load factor $\alpha$ at which the axial forces have used up all its stiffness,
        other: The structure buckles at a load factor $\alpha$ at which a deflected shape $\mathbf{a}$ is in equilibrium with no transverse load,
      determinant: 'Such a shape exists only if the determinant vanishes:'
      numerical: With {size} coordinates, the roots are found numerically.
    factors:
      title: Critical factors
      roots:
        one: The lowest positive root is
        other: The lowest positive roots are
      caption: Critical load factors.
      lowest_caption: The lowest of the {total} critical load factors.
      lowest: The equilibrium is stable for as long as $\alpha$ stays below $\alpha_1$.
      reversed: A negative root is a load at which the structure buckles with all the axial forces reversed. The first is
    normalize:
      mass: Here each is scaled so that $\mathbf{a}_j^\mathrm{T}\mathbf{M}\,\mathbf{a}_j = 1$.
      stiffness: Here each is scaled so that $\mathbf{a}_j^\mathrm{T}\mathbf{K}\,\mathbf{a}_j = 1$.
      length: Here each is scaled to unit length.
    shapes:
      title: Buckling shapes
      text: Each root, put back into equation {equation}, fixes a shape but not its size. {rule}
      caption: Buckling shapes.
  stability:
    title: Vibration under axial load
    headline: Stable vibration
    results:
      factor: Critical factor $\alpha$
      load_factor: Load factor $\alpha$
      omega: Circular frequency $\omega$
      omega_squared: Eigenvalue $\omega^2$
      unloaded_omega_squared: $\omega^2$ at $\alpha = 0$
      critical_omega_squared: $\omega^2$ at the critical factors
      buckling_matrix: Matrix of the buckling shapes $\mathbf{A}$
      mass: Mass $\bar{\mathbf{M}}$
      stiffness: Stiffness $\bar{K}_h$
      geometric: Geometric stiffness $\bar{P}_h$
    equation:
      title: Frequency equation
      text: Compression takes stiffness away and tension adds to it, so the natural frequencies depend on the load factor $\alpha$,
    curves:
      title: Frequency against load
      text: While every $\omega^2$ is positive, a small disturbance only makes the structure vibrate. Where one is negative, the disturbance grows, and the equilibrium is unstable.
      zeros:
        one: The change comes at the critical factor, where the frequency is zero.
        other: At each critical factor $\alpha_h$, one more root passes through zero.
      critical: The roots $\omega^2$ at the critical load factors.
      asked: The roots $\omega^2$ at the given load factors.
    states:
      title: Equilibrium
      stable: stable
      critical: neutral
      unstable: unstable
    coordinates:
      title: In the coordinates of the buckling shapes
      text: The buckling shapes, side by side in $\mathbf{A}$, make both $\mathbf{K}$ and $\mathbf{P}$ diagonal. With ${vector} = \mathbf{A}\mathbf{c}$, only the mass couples the equations of motion,
      unit: With the shapes scaled so that $\bar{K}_h = 1$,
      here: Here
      equations: Written out, the equations are
      vanishing: At $\alpha = \alpha_h$, equation $h$ has no stiffness left, which is why a frequency vanishes there.
  mode_forces:
    title: Forces in a mode
    headline: Hinge moment, mode {mode}
    joint: Joint
    point: Point
    support: Support
    couple: Couple
    results:
      omega: Circular frequency $\omega$
      omega_squared: Eigenvalue $\omega^2$
      shape: Mode shape
      deflection: Deflection $v$
      mass_deflection: Deflection of the masses $y_i$
      inertia_force: Inertia force $F_i$
      inertia_couple: Inertia couple $C_i$
      hinge_rotation: Hinge rotation $\Delta\varphi$
      hinge_moment: Hinge moment $M$
      spring_reaction: Force of a spring
      reaction: Reaction $R$
      reaction_couple: Couple of a clamp
      moments: Moments about the joints
    inertia:
      title: Inertia forces
      text: All the forces of a mode vary in step with its motion, and are given here at its extreme, in proportion to the shape. In mode {mode},
      forces: A mass that has moved down by $y_i$ accelerates by $-\omega^2 y_i$, so its inertia force is $F_i = \omega^2 m_i\,y_i$, positive downwards.
      turning: A mass that has moved down by $y_i$ and turned by $\theta_i$ has the inertia force $F_i = \omega^2 m_i\,y_i$, positive downwards, and the anticlockwise couple $C_i = \omega^2 J_i\,\theta_i$.
      caption: Inertia forces.
    reactions:
      title: Moments and reactions
      hinges: Each elastic hinge carries the moment $M = k\,\Delta\varphi$, positive when it sags.
      hinges_caption: Hinge moments.
      springs: Each transverse spring acts against the deflection of its point.
      springs_caption: Forces of the springs on the bars, positive downwards.
      supports: Each reaction follows from virtual work, by letting its support give way.
      supports_caption: Reactions, positive downwards.
    equilibrium:
      title: Equilibrium
      text: By d’Alembert’s principle these forces are in equilibrium. Cut the bars at any joint, and the moments about it of all that acts to its right must add up to zero.
      caption: Anticlockwise moments about each joint, of what acts to its right.
    sources:
      reactions: Reactions
      inertia: Inertia
      springs: Springs
      axial: Axial forces
      hinge: Hinge moment
      sum: Sum
  history:
    title: Time history
    mode: Mode $j$
    constants: with the constants
    results:
      time: Time $t$
      step: Step $\Delta t$
      duration: Duration
      stable_step: Longest stable step
      omega: Circular frequency $\omega$
      period: Period $T$
      damping_ratio: Damping ratio $\xi$
      displacement: Displacement
      velocity: Velocity
      acceleration: Acceleration
      absolute_acceleration: Absolute acceleration
      ground_acceleration: Ground acceleration
      force: Load
      shear: Shear
      floor_displacement: Floor displacement
      start_moment: Moment at the start
      end_moment: Moment at the end
      spring_force: Spring force
      drift: Storey drift
      base_shear: Base shear
      base_moment: Base moment
      peak_displacement: Peak displacement
      peak_displacement_time: Time of the peak displacement
      peak_velocity: Peak velocity
      peak_acceleration: Peak acceleration
      peak_absolute_acceleration: Peak absolute acceleration
      peak_ground_acceleration: Peak ground acceleration
      peak_floor_displacement: Peak floor displacement
      peak_spring_force: Peak spring force
      peak_shear: Peak shear
      peak_drift: Peak storey drift
      peak_base_shear: Peak base shear
      peak_base_moment: Peak base moment
      modal_peak_displacement: Peak displacement in each mode
      modal_peak_shear: Peak shear in each mode
      modal_peak_base_shear: Peak base shear in each mode
      modal_peak_base_moment: Peak base moment in each mode
      spectral_displacement: Spectral displacement $D_j$
      kinetic_energy: Kinetic energy $E_K$
      strain_energy: Strain energy $E_S$
      dissipated_energy: Dissipated energy $E_D$
      input_energy: Energy supplied $E_I$
      recurrence: Coefficients of the recurrence
      effective_stiffness: Effective stiffness $\hat{k}$
    loads:
      title: Loads and initial state
      free: The motion is the solution of {equation} with no load.
      forced: The motion is the solution of {equation} under the given load.
      equation: The motion is the solution of
      ground: >-
        Measured from the moving ground, the motion is that of the structure on a fixed base under the inertia
        forces $-{load}\,\ddot{u}_g$, where ${load}$ holds the masses that the ground carries along:
      own: Here ${load}_0$ holds the model’s own loads, and $\lambda$ is their multiplier.
      given:
        one: The excitation is
        other: The excitations are
      at_rest: The system starts from rest.
      moving: The system starts from the displacements and velocities that the case gives.
      initial: The system starts from
    exact:
      title: Exact solution, step by step
      modal: >-
        The modes move independently. With ${vector} = \boldsymbol{\Phi}\boldsymbol{\eta}$, each is a simple
        oscillator under its share $Q_j = \boldsymbol{\phi}_j^\mathrm{T}{load}$ of the load,
      modes_caption: The lowest modes.
      recurrence: >-
        Over a step $\Delta t = {step}$ the load ${load}$ is taken as linear. The equation then has a solution in closed
        form, which gives the state at the end of the step from that at its start:
      coefficients: 'The coefficients depend only on the system and the step:'
      coefficients_in_units: 'The coefficients depend only on the system and the step. In {force}, {length} and s they are'
      coupled: >-
        The damping does not let the undamped modes move separately, so the equations are kept coupled. The state
        $\mathbf{z}$, which holds the displacements and the velocities, obeys
      integral: Over a step $\Delta t = {step}$ the loads ${load}$ are taken as linear, and the integral is exact.
    newmark:
      title: Newmark’s method
      text: Over a step $\Delta t = {step}$, the velocity and the displacement advance by weighted means of the accelerations at its two ends,
      average: With $\gamma = {gamma}$ and $\beta = {beta}$, this is the method of constant average acceleration.
      linear: With $\gamma = {gamma}$ and $\beta = {beta}$, this is the method of linear acceleration.
      general: Here $\gamma = {gamma}$ and $\beta = {beta}$.
      stable: It is stable at any step.
      limit: It is stable for steps below ${limit}$, which the shortest natural period sets.
      solve: Put into the equation of motion at the end of the step, the rules {rules} give
    central_difference:
      title: Central difference method
      text: At instants $\Delta t = {step}$ apart, the derivatives are replaced by differences,
      solve: The equation of motion at the instant $i$ then gives the next displacement,
      start: The first step needs the displacement one step before the start,
      limit: The method is stable for $\Delta t < T/\pi = {limit}$, where $T$ is the shortest natural period.
    steps:
      title: Response
      all: 'The table follows the calculation through every step.'
      some:
        one: 'The calculation takes {steps} steps, of which the table shows the first {last}.'
        other: 'The calculation takes {steps} steps, of which the table shows one in {count}, up to step {last}.'
      caption: The response, step by step.
    peaks:
      title: Peaks
      text: 'Peaks are the largest absolute values at the steps, each with the time at which it is first reached:'
      caption: Peaks of the coordinates, and their times.
      outputs: Peak responses, and their times.
      base: At the base,
      ground: The peak acceleration of the ground is ${peak}$.
    shares:
      title: Share of each mode
      apart: The modes reach their peaks at different times, so the peak of the whole is at most the sum of theirs.
      oscillator: Each mode moves in proportion to $D_j(t)$, the displacement of a simple oscillator of its period and damping under the same ground motion.
      caption: Peak responses of the lowest modes.
    energy:
      title: Energy
      text: At every instant, the kinetic energy, the strain energy and what damping has dissipated add up to the initial energy and the work of the loads,
      numerical: The term $E_N$ is the energy that the stepping scheme itself takes or gives.
      relative: The motion is measured from the ground.
      at_end: At $t = {time}$ the energies are
  spectrum:
    title: Response spectrum analysis
    mode: Mode $j$
    mode_number: Mode {number}
    rules: {srss: SRSS, cqc: CQC, abs: Sum}
    headline:
      displacement:
        one: Peak displacement
        other: Largest displacement ({rule})
      base_shear:
        one: Peak base shear
        other: Base shear ({rule})
    results:
      displacement: Displacement
      shear: Shear
      floor_displacement: Floor displacement
      start_moment: Moment at the start
      end_moment: Moment at the end
      spring_force: Spring force
      drift: Storey drift
      base_shear: Base shear
      base_moment: Base moment
      modal_displacement: Displacement in each mode
      modal_shear: Shear in each mode
      modal_drift: Storey drift in each mode
      modal_base_shear: Base shear in each mode
      modal_base_moment: Base moment in each mode
      modal_force: Equivalent static forces
      correlation: Correlation coefficients $\rho_{i j}$
      period: Period $T$
      omega: Circular frequency $\omega$
      damping_ratio: Damping ratio $\xi$
      shape: Mode shape $\boldsymbol{\phi}$
      participation: Participation factor $\Gamma_j$
      effective_mass: Effective mass $M_j^*$
      mass_fraction: Share of the total mass
      captured_mass: Share of the mass in the modes kept
      spectral_displacement: Spectral displacement $D_j$
      spectral_velocity: Pseudo-velocity $V_j$
      spectral_acceleration: Pseudo-acceleration $A_j$
      peak_ground_acceleration: Peak ground acceleration
      curve_period: Period $T$
      curve_displacement: Displacement spectrum $D$
      curve_velocity: Pseudo-velocity spectrum $V$
      curve_acceleration: Pseudo-acceleration spectrum $A$
    modes:
      title: Modes and effective masses
      text: A motion of the ground loads the structure by $-{load}\,\ddot{u}_g$. Each mode takes part in it by a factor $\Gamma_j$, and with an effective mass $M_j^*$,
      caption: Periods, participation factors and effective masses.
      share: Share of mass
      captured:
        one: This mode holds {percent} % of the mass.
        other: These {count} modes hold {percent} % of the mass.
    ordinates:
      ground:
        title: Response spectrum
        text: The spectrum gives the peak displacement of a simple oscillator under the ground motion, and from it the pseudo-velocity and the pseudo-acceleration,
      table:
        title: Design spectrum
        text: The design spectrum gives the pseudo-acceleration $A_j$ at the period of each mode, and so $V_j = A_j/\omega_j$ and the spectral displacement $D_j = A_j/\omega_j^2$.
      accelerations:
        title: Spectral ordinates
        text: The pseudo-acceleration $A_j$ of each mode is given, and so are $V_j = A_j/\omega_j$ and the spectral displacement $D_j = A_j/\omega_j^2$.
      given: The acceleration of the ground is
      peak: Its peak is ${peak}$. The oscillators are solved exactly for a motion that is linear between steps of ${step}$.
      linear: It is linear between the tabulated points.
      log: Between the tabulated points it is straight on logarithmic axes.
      curve_caption: The spectrum at the given periods.
      caption: Spectral ordinates of the modes.
    peaks:
      title: Modal peaks
      text: 'The peak displacements of a mode, and the static forces that would cause them, follow from its ordinates:'
      caption: Equivalent static forces of the modes.
    one_mode:
      title: Peak responses
      text: Only one mode is kept, so its peaks are the estimates of those of the whole.
    combination:
      title: Modal combination
      apart: The modes do not reach their peaks together, so the peak of a response $r$ is estimated from its modal values $r_j$.
      srss: For modes whose periods are well apart, the estimate is the square root of the sum of the squares (SRSS),
      cqc: The complete quadratic combination (CQC) allows for the correlation between modes of close periods,
      abs: The sum of the absolute values is an upper bound,
      correlation: Here the coefficients are
      each: Every response is found mode by mode and then combined; none follows from the combined value of another.
      caption: '{name}: the lowest modes, and the combination of all.'
      base: At the base,
  static:
    title: Static analysis
    largest_displacement: Largest displacement
    moves_most: Displacement of {node}
    bends_most: Largest moment ({member})
    results:
      displacement: Displacement
      force: Force
      load_factor: Load factor $\alpha$
      ux: Horizontal displacement $u$
      uy: Vertical displacement $v$
      rotation: Rotation $\theta$
      reaction_x: Horizontal reaction $R_x$
      reaction_y: Vertical reaction $R_y$
      reaction_moment: Reaction moment $R_\theta$
      axial_force: Axial force $N$
      start_shear: Shear at the start $V_1$
      end_shear: Shear at the end $V_2$
      start_moment: Moment at the start $M_1$
      end_moment: Moment at the end $M_2$
      largest_moment: Largest moment $M_\mathrm{max}$
    equilibrium:
      title: Equilibrium
      text: The loads are applied slowly, so the restoring forces alone balance them,
      line_loads: A line load enters $\mathbf{f}$ as the end forces that do the same work, which are the opposite of the fixed-end forces.
      solution: The loads and the solution are
      caption: Loads and displacements.
    movements:
      title: Displacements
      text: The degrees of freedom give the movement of every node.
      caption: Displacements and rotations of the nodes.
    forces:
      title: Member forces
      text: The end forces of an element follow from its end displacements $\mathbf{d}$ and its fixed-end forces $\mathbf{s}_0$,
      rigid: Where a member is rigid, its forces follow instead from the equilibrium of the nodes.
      signs: Tension is positive, and so is a moment that stretches the right-hand side of a member, going from its start (1) to its end (2). The shear is $V = \mathrm{d}M/\mathrm{d}s$ along it.
      caption: Axial force at mid-length, end shears and moments, and the largest moment along each member.
    reactions:
      title: Reactions
      text: The supports and springs apply these forces to the frame, positive to the right, upwards and anticlockwise.
      caption: Reactions.
    responses:
      title: Derived responses
      text: These follow from the displacements.
      caption: Responses to the static loads.

self_checks:
  residual: Each mode satisfies $\mathbf{K}\boldsymbol{\phi} = \omega^2\mathbf{M}\boldsymbol{\phi}$
  mass_orthogonality: The modes are orthogonal with respect to $\mathbf{M}$
  stiffness_orthogonality: The modes are orthogonal with respect to $\mathbf{K}$
  root_count: No root is missing, by a Sturm count
  harmonic_residual: The amplitudes satisfy the equations of motion
  direct_against_modal: The direct solution equals the sum over all modes
  energy_differences: The matrices agree with finite differences of the energies
  motion_residual: The closed form satisfies the equations of motion
  initial_conditions: The closed form meets the initial conditions
  complex_residual: Each root and shape satisfy $(s^2\mathbf{M} + s\mathbf{C} + \mathbf{K})\boldsymbol{\psi} = \mathbf{0}$
  complex_determinant: No root is missing, by the determinant at other values of $s$
  decrement_residual: An oscillation with this decrement and period satisfies the equations of motion
  peaks_reproduced: An oscillator with this damping ratio reproduces the fall of the peaks
  bar_energies: The matrices give the energies measured on a deflected shape
  bar_equilibrium: The forces balance, vertically and about every joint
  buckling_residual: Each shape satisfies $\mathbf{K}\mathbf{a} = \alpha\mathbf{P}\mathbf{a}$
  buckling_orthogonality: The shapes are orthogonal with respect to $\mathbf{K}$
  factor_count: No critical factor is missing, by a Sturm count
  zero_at_critical: A frequency vanishes at each critical factor
  unstable_count: As many $\omega^2$ are negative as critical factors have been passed
  buckling_coordinates: The equations in the buckling shapes give the same lowest frequency
  energy_balance: The energies add up to the work of the loads at every step
  equilibrium_in_time: The motion satisfies the equations of motion at every step
  stepping_rules: Displacement, velocity and acceleration keep the rules of the scheme
  duhamel: The spectral ordinates equal Duhamel’s integral at the time of each peak
  equivalent_forces: The equivalent static forces cause the modal displacements
  modal_expansion: The inertia forces of all the modes add up to those of the ground motion
  white_noise: The CQC coefficients equal the correlations under white noise
  rigid_motion: Moving the frame as a rigid body strains no member
  frame_mass: The mass matrix holds the whole mass of the members and nodes
  static_residual: The displacements satisfy the equations of equilibrium
  overall_equilibrium: The reactions balance the loads on the whole frame
  member_deformation: Integrating $N/EA$ and $M/EI$ along each element gives its end displacements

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
  linearised_in_numbers: The energies are too large or too intricate to expand in symbols, so they have been linearised in numbers.
  massless:
    one: One coordinate has no mass. Unless a dashpot holds it back, it follows the others statically.
    other: '{count} coordinates have no mass. Unless a dashpot holds them back, they follow the others statically.'
  growing_root: The equilibrium is unstable. A root is positive, and its motion grows instead of oscillating.
  too_many_cycles: The motion has too many cycles in this time for the plot to follow, or for its peaks to be found. Values at given times are still exact.
  complex_decrement: The damping is not proportional, so these are the decrements of the complex modes.
  no_buckling: No positive multiple of these axial forces makes the structure buckle.
  idle_shapes:
    one: The axial forces do no work in one shape, so there is one root fewer than there are coordinates.
    other: The axial forces do no work in {count} independent shapes, so there are that many roots fewer than coordinates.
  held_by_tension: Without its axial forces the structure is a mechanism. Their tension holds it, so the root $\alpha = 0$ is not a critical factor.
  repeated_factors: A critical factor is repeated. Any combination of its shapes is also a buckling shape; those shown are an orthogonal choice.
  massless_buckling: The curves stop where a motion that moves no mass buckles. Beyond that the structure is unstable, whatever its frequencies.
  force_at_pin: The axial force at {joint} goes straight into the support there, and does no work.
  sampled_load: Between steps the load is taken as linear, which misses the given one by up to {percent} % of its peak. A shorter step lessens this.
  short_period: The period of mode {mode} spans fewer than {steps} steps, so the peaks read at the steps may be inaccurate. A shorter step mends this.
  record_shifted: The record starts at {start} s. Times here are counted from its first sample.
  record_step: The file does not state its step, so its samples are taken to be one step of the analysis apart, {step} s.
  truncated_history:
    one: The motion is confined to the first mode, without the static response of the others.
    other: The motion is confined to the lowest {count} modes, without the static response of the others.
  thinned_series: The histories are stored at one step in {every}. The peaks take in every step.
  initial_adjusted: The motion cannot start exactly as given, since massless coordinates follow the others and only the modes that are kept can move.
  little_mass:
    one: The one mode that is kept holds only {percent} % of the mass, short of the usual 90 %. The response may be underestimated.
    other: The {count} modes that are kept hold only {percent} % of the mass, short of the usual 90 %. The response may be underestimated.
  close_modes: The periods of modes {modes} are within 10 % of each other, so SRSS is unreliable. CQC allows for this.
  undamped_spectrum: The model has no damping, so the modes are taken as undamped.
  mechanism: The frame is a mechanism, or is free as a rigid body, since {place} can move without straining any member.
  redundant_rigid_members: Equilibrium alone does not fix all the forces in the rigid members. They are shared as they would be among very stiff members of one section.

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

figures:
  oscillator:
    caption: The oscillator.
    alt: A mass tied to a wall by a spring.
  damped_oscillator:
    caption: The damped oscillator.
    alt: A mass tied to a wall by a spring and a dashpot, side by side.
  chain:
    caption: The system, with the positive sense of its coordinates.
    alt:
      one: One mass, with its springs and supports.
      other: A row of {count} masses, with the springs between them and their supports.
  long_chain:
    caption: The two ends of the chain of {count} masses.
    alt: The first four and the last two of a row of {count} masses, with their springs and supports.
  shaft:
    caption: The torsional system, with the positive sense of its rotations.
    alt:
      one: A disc on an elastic shaft.
      other: A row of {count} discs on an elastic shaft.
  equivalent_chain:
    caption: Masses and springs that have the given mass and stiffness matrices.
    alt:
      one: One mass on a spring.
      other: A row of {count} masses joined by springs.
  shear_building:
    caption: The building, with its floor masses and the stiffness of its columns.
    alt:
      one: One rigid floor on flexible columns.
      other: A frame of {count} rigid floors on flexible columns.
  tall_building:
    caption: The building of {count} storeys. Each label gives the numbers of like storeys, then their data, from the mass of a floor and the stiffness below it.
    alt: A frame of {count} rigid floors on flexible columns.
  frame:
    caption: The frame.
    alt: A plane frame of {members} members and {nodes} nodes, with its supports and dimensions.
  beam:
    caption: The beam.
    alt: A straight beam through {nodes} nodes, with its supports and dimensions.
  rigid_bars:
    caption: The system, with the positive sense of its coordinates.
    alt:
      one: A rigid bar, with its supports, springs and dimensions.
      other: A line of {count} rigid bars hinged to each other, with their supports, springs and dimensions.
  free_body:
    caption: "Mode {mode} at its greatest displacement, and the free-body diagram: inertia forces above the bars, reactions below them, and the moments of the elastic hinges. Each arrow points the way its force acts."
    alt: The bars deflected in mode {mode}, and below them the same bars with the inertia forces, reactions and hinge moments that hold them in equilibrium.
  modal:
    mode: Mode {number}
    shapes:
      caption:
        one: The mode shape.
        other: The mode shapes, each drawn to its own scale.
      alt:
        one: The shape of the first mode of vibration.
        other: The shapes of {count} modes of vibration, each with its natural frequency.
    first_shapes:
      caption: The first {count} of the {total} mode shapes, each drawn to its own scale.
      alt: The shapes of the first {count} modes of vibration, each with its natural frequency.
  harmonic:
    modes:
      one: First mode
      other: First {count} modes
    complete: All modes
    asked:
      one: At the frequency of the load
      other: At the given frequencies
    forces:
      caption: The harmonic loads.
      alt: The structure, with an arrow for each harmonic load.
    support:
      caption: The harmonic motion of the support.
      alt: The structure, with a double arrow where its support moves.
    undamped:
      caption: Steady amplitude of ${symbol}$ against the frequency of the load. Dashed lines mark the natural frequencies. Where the amplitude is negative, the motion opposes the load.
      alt: A plot of amplitude against frequency, which grows without bound at each resonance.
    damped:
      caption: Steady amplitude of ${symbol}$, and its lag behind the load, against the frequency of the load. Dashed lines mark the undamped natural frequencies.
      alt: Plots of amplitude and of phase lag against frequency, with the natural frequencies marked.
    truncation:
      caption: Steady amplitude of ${symbol}$ as the modes are added one by one.
      alt: A plot of amplitude against frequency, with one curve for each number of modes kept.
    force_transmitted:
      caption: "Transmissibility: the force that reaches the ground, over the force applied. Below 1, the ground is isolated from the load."
      alt: A plot of transmissibility against frequency, with the natural frequencies marked.
    motion_transmitted:
      caption: "Transmissibility: the absolute motion, over that of the support."
      alt: A plot of transmissibility against frequency, with the natural frequencies marked.
  motion:
    whole: Motion
    envelope: Envelope
    natural: Natural part
    forced: Forced part
    free:
      caption: The free motion.
      alt: Displacement against time, from the initial conditions.
    loaded:
      caption: The motion under the harmonic load.
      alt: Displacement against time, from the moment when the load starts.
    parts:
      caption: The motion under the harmonic load, and below it the two parts of which it is the sum.
      alt: Displacement against time, and below it the natural and the forced part.
  complex_modes:
    real: Real part
    imag: Imaginary part
    roots:
      caption: The roots in the upper half of the complex plane. The further left a root lies, the faster its motion dies away.
      alt: The eigenvalues as points, with the real part across and the imaginary part upwards.
    shapes:
      caption: The lowest complex shapes, coordinate by coordinate. With proportional damping they have no imaginary part.
      alt: The real and the imaginary part of each of the lowest shapes, against the number of the coordinate.
  decrement:
    cycles: Cycles
    peaks: Peaks
    model:
      caption: The decay of the slowest free oscillation, as a fraction of its first peak.
      alt: A decaying oscillation with its peaks marked, between two exponential curves.
    measured:
      caption: The measured peaks as fractions of the first, and the oscillation that they imply.
      alt: The measured peaks as points, on a decaying oscillation between two exponential curves.
  buckling:
    shapes:
      caption:
        one: The buckling shape.
        other: The buckling shapes, each to its own scale.
      alt:
        one: The shape in which the structure buckles, with its critical load factor.
        other: The shapes of {count} modes of buckling, each with its critical load factor.
    first_shapes:
      caption: The first {count} of the {total} buckling shapes, each to its own scale.
      alt: The shapes of the first {count} modes of buckling, each with its critical load factor.
  stability:
    unstable: Unstable
    curves:
      caption: The roots $\omega^2$ against the load factor. Each is zero at a critical factor, and unstable where it is negative.
      alt: Curves of the squared natural frequencies against the load factor, with the unstable region below zero shaded.
  history:
    loads:
      caption: The loads against time.
      alt: A plot of each load against time.
    ground:
      caption: The acceleration of the ground.
      alt: A plot of the acceleration of the ground against time.
    response:
      caption: The response against time, with the peak of each displacement.
      alt: Plots of the response against time, with the largest displacement marked.
    base:
      caption: The forces at the base against time.
      alt: Plots of the shear and the moment at the base against time.
    storeys:
      caption: Peaks up the building, of the whole motion and of the lowest modes. They are not simultaneous.
      alt: Peak displacement, drift and shear against the height of the building.
    energy:
      caption: The energies against time.
      alt: The energy supplied, dissipated, stored and in motion, against time.
    peak: Whole motion
    steps: Steps
    envelope: Envelope of the free decay
    energy_axis: Energy
    input: Supplied
    dissipated: Dissipated
    strain: Strain
    kinetic: Kinetic
    mechanical: Strain and kinetic
  spectrum:
    record:
      caption: Spectra of displacement, pseudo-velocity and pseudo-acceleration, for a damping ratio of {percent} %. Each mode is marked at its own damping.
      alt: Three response spectra against the period, with a dot for each mode.
    design:
      caption: The design spectrum, with the periods of the modes.
      alt: Pseudo-acceleration against the period, with a dot for each mode.
    storeys:
      caption: Combined peaks up the building, with those of the lowest modes.
      alt: Displacement, drift and shear against the height of the building.
    modes:
      one: The mode
      other: The modes
  storeys:
    floor: Floor
    displacement: Displacement
    drift: Drift
    shear: Shear
    mode: Mode {mode}
  static:
    deflection:
      caption: Deflected shape, exaggerated.
      alt: The structure in its deflected shape under the static loads.
    moments:
      caption: Bending moments, drawn on the side in tension.
      alt: The frame with the diagram of bending moment along each member.
    moments_in:
      caption: Bending moments in units of {scale}, drawn on the side in tension.
      alt: The frame with the diagram of bending moment along each member.

transient:
  zero_outside: At other times it is zero.
  table: The history ${symbol}(t)$ joins the {rows} points of a table with straight lines, and is zero outside them.
  file: The history ${symbol}(t)$ is read from the file
  samples: ', which has {samples} samples at steps of ${step}\ \text{s}$.'
  scaled: It is multiplied by ${factor}$.

handout:
  pack: Course pack
  sheets: Exercises
  solutions: Solutions to the exercises
  assignment: Assignment
  solution_of: '{title}: solution'
  preface: Preface
  appendix: 'Appendix: errata of the sources'
  chapter: Chapter {number}
  sheet: Sheet {number}
  example: Example {number}
  exercise: Exercise {number}
  student: Student
  id: Student ID
  variant: Variant
  data: 'Data:'
  in_particular: 'In particular:'
  too_long: given separately
  see_working: See the working below.
  self_checked: These results were computed for the data above, and each has passed its self-checks.
  key:
    id: ID
    surname: Surname
    given: Name
  moodle:
    number: Enter ${symbol}$.
    in_unit: Enter ${symbol}$, in ${measure}$.
    multiple: Enter ${symbol}$, as a multiple of ${measure}$.
  given:
    model:
      damping_ratio: Damping ratio
      damping_coefficient: Damping coefficient
      damping_matrix: Damping matrix $\mathbf{C}$
      damping_rayleigh: Rayleigh damping
      influence: Influence vector $\mathbf{r}$
    sdof:
      period: Natural period
    matrices:
      mass: Mass matrix $\mathbf{M}$
      stiffness: Stiffness matrix $\mathbf{K}$
      flexibility: Flexibility matrix $\mathbf{A}$
      geometric: Geometric matrix $\mathbf{P}$
    lagrangian:
      coordinates: Coordinates
      kinetic: Kinetic energy
      potential: Potential energy
      load_potential: Potential of the axial forces
      dissipation: Dissipation function
    frame:
      sections: Sections
      grid_storeys: Storeys, from the ground up
      divisions: Elements in each member
    analysis:
      force: Forces
      loads: Factor on the loads
      omega: Forcing frequency $\Omega$
      frequency: Forcing frequency $f$
      wave: Form of the load
      support: Motion of the supports
      initial_displacement: Initial displacement
      initial_velocity: Initial velocity
      load_factor: Load factor $\alpha$
      mode: Mode
      modes: Number of modes to keep
      peaks: Measured peaks
      cycles: Cycles from peak to peak
      times: Times of the peaks
      ground: Acceleration of the ground
      duration: Duration
      step: Time step
      method: Method
      beta: Newmark’s $\beta$
      gamma: Newmark’s $\gamma$
      table: Design spectrum, as periods and accelerations
      accelerations: Spectral accelerations of the modes
      unit: Unit of the spectrum
      periods: Periods
      damping_ratio: Damping ratio
      combine: Rule of combination
    words:
      value: ''
      from: from
      until: until
      table: times and values
      file: the file
      unit: in
      scale: scaled by
      peak: scaled to the peak
      step: step
      column: column
      displacement: displacement
      acceleration: acceleration
      at: at
      modes: modes
      ratios: ratios
      mass: mass
      stiffness: stiffness
      height: height
      repeat: repeated
      columns: columns
      beams: beams
      force: force
      sine: sine
      cosine: cosine
      exact: exact for a piecewise-linear load
      newmark: Newmark’s
      central_difference: central differences
      srss: SRSS
      cqc: CQC
      abs: sum of the absolute values
  normalize:
    first: Set its first entry to one.
    last: Set its last entry to one.
    number: Set its entry {number} to one.
    max: Set its largest entry to one.
    mass: Scale it to unit modal mass.
    stiffness: Scale it to unit modal stiffness.
    length: Scale it to unit length.
  ask:
    named: 'Find: {name}'
    unnamed: Find the following
    whole: 'Carry out this analysis: {title}'
    at: at $t = {time}$
    modal:
      omega: {one: Find the natural circular frequency, other: Find the natural circular frequencies}
      period: {one: Find the natural period, other: Find the natural periods}
      damped_omega: {one: Find the damped circular frequency, other: Find the damped circular frequencies}
      shape: Find the shape of mode {number}
    complex_modes:
      damped_omega: Find the damped circular frequency of each complex mode
      damping_ratio: Find the damping ratio of each complex mode
    mode_forces:
      inertia_force: Find the inertia forces of the mode
      reaction: Find the reactions that balance the inertia forces
    static:
      displacement: {one: Find the static displacement, other: Find the static displacements}
      floor_displacement: {one: Find the sway of the floor, other: Find the sways of the floors}
    buckling:
      factor: {one: Find the critical load factor, other: Find the critical load factors}
      shape: Find buckling shape {number}
    stability:
      unloaded_omega_squared: Find $\omega^2$ without the axial forces
      factor: {one: Find the load factor at which the frequency vanishes, other: Find the load factors at which a frequency vanishes}
    harmonic:
      amplitude: {one: Find the amplitude of the steady motion, other: Find the amplitudes of the steady motion}
      phase: {one: 'Find its phase lag behind the load, in radians', other: 'Find their phase lags behind the load, in radians'}
    free:
      natural_omega: {one: Find the undamped circular frequency, other: Find the undamped circular frequencies}
      peak_displacement: {one: Find the largest displacement of the free motion, other: Find the largest displacements of the free motion}
    forced:
      forced_amplitude: {one: Find the amplitude of the forced part of the motion, other: Find the amplitudes of the forced part of the motion}
      peak_displacement: {one: Find the largest displacement, other: Find the largest displacements}
    decrement:
      decrement: Find the logarithmic decrement
      damping_ratio: Find the damping ratio that goes with the decrement
    history:
      peak_displacement: {one: Find the peak displacement, other: Find the peak displacements}
      peak_base_shear: Find the peak base shear
    spectrum:
      displacement: {one: Estimate the peak displacement from the spectrum, other: Estimate the peak displacements from the spectrum}
      base_shear: Estimate the peak base shear from the spectrum
  theory:
    degrees_of_freedom:
      title: Degrees of freedom and d’Alembert’s principle
      inertia: >-
        Load a structure slowly and it is in equilibrium with the load at every moment. Load it in a time
        comparable with its own period of vibration and its masses have to be accelerated, which takes force too.
        Those forces depend on the motion that we are looking for, so the equations of statics turn into
        differential equations.
      count: >-
        We keep their number finite by gathering the mass at a few points, or in a few rigid parts, and leaving
        only stiffness to the rest. The dynamic degrees of freedom are the independent displacements that it takes
        to say where all the mass is. A frame with three rigid floors has three in its plane, however many joints
        it has: a joint with no mass simply follows the floors.
      principle: >-
        D’Alembert’s principle lets us go on writing equilibrium. Add to each mass the inertia force $-m\,\ddot{u}$,
        and the body is in balance at every instant. For one mass, held by a spring $k$ and a viscous dashpot $c$
        and pushed by $f(t)$,
      many: With $n$ degrees of freedom there is one such balance for each, and the coefficients become matrices,
      weight: If displacements are measured from the position of rest, the weight is already balanced and drops out.
    oscillator:
      title: Free vibration and damping
      undamped: >-
        Released from $u_0$ with the velocity $v_0$, an undamped mass trades strain energy for kinetic energy and
        back for ever. The start decides how far it swings, but only mass and stiffness decide how often:
      roots: >-
        Real structures lose energy, and a dashpot is the simplest way to make the model do so. The motion is then
        made of exponentials $e^{st}$, where $m\,s^2 + c\,s + k = 0$, that is
      regimes: >-
        The damping ratio $\xi$ decides their nature. Above one, both roots are real and the mass creeps back to
        rest, crossing it once at most. At exactly one, they coincide and $u = (A + B\,t)\,e^{-\omega t}$. Structures
        lie far below, at a few per cent, and oscillate within a shrinking envelope, at very nearly the undamped
        frequency:
      decrement: >-
        Each peak is thus the same fraction of the one before. This is how damping is measured: two peaks that are
        $n$ cycles apart give the logarithmic decrement $\delta$, and with it
    lagrange:
      title: Hamilton’s principle and Lagrange’s equations
      coordinates: >-
        Where parts are linked by hinges and supports, balancing each of them brings in reactions that must then
        be eliminated. It is quicker to choose independent coordinates $q_1, \ldots, q_n$ that respect the constraints
        whatever their values, and to work with energies, in which frictionless reactions never appear.
      hamilton: >-
        Compare the true motion between two instants with any neighbouring one that starts and ends in the same
        positions. Let $T$ be the kinetic energy, $U$ the potential energy, and $\delta W$ the work that the other
        forces do over the difference between the two motions. Hamilton’s principle, which is d’Alembert’s summed
        over the interval, says that
      equations: >-
        Integrate by parts the terms in $\delta\dot{q}_i$. What remains must vanish for every choice of the
        $\delta q_i$, and that gives one of Lagrange’s equations for each coordinate. With a dissipation function $D$
        for the dashpots, and with $Q_i$ the work of the loads for a unit change of $q_i$,
      small: For small motions about an equilibrium, it is enough to know the energies to the second order,
      linear: 'and the equations are linear, with matrices that are symmetric by construction:'
      bars: >-
        In a line of rigid bars the masses deflect by $\mathbf{y} = \mathbf{V}\mathbf{q}$, where geometry alone gives
        $\mathbf{V}$, and all the strain energy is in the hinges, each of which turns through $\Delta\varphi_h$. With
        the masses themselves in the diagonal matrix $\mathbf{m}$, the coordinates’ mass matrix and the energy are
    modes:
      title: Natural modes, orthogonality and normalisation
      problem: >-
        Disturbed at random, a system with several degrees of freedom changes shape as it moves. There are special
        shapes that it keeps, every point swinging in step: $\mathbf{u} = \boldsymbol{\phi}\sin\omega t$. In
        these, with no load or damping, inertia alone balances the elastic forces, which is an eigenproblem:
      roots: >-
        The determinant is a polynomial of degree $n$ in $\omega^2$. The matrices are symmetric and $\mathbf{M}$ is
        positive definite, so its roots are real, and they are positive if the equilibrium is stable. We number
        them upwards. At each root one equation is redundant: fix a non-zero entry of $\boldsymbol{\phi}_j$, and
        the others follow.
      orthogonality: >-
        Multiply the equation of mode $j$ by the shape of mode $i$, do the reverse, and subtract. By symmetry, all
        that is left is $(\omega_i^2 - \omega_j^2)\,\boldsymbol{\phi}_i^\mathrm{T}\mathbf{M}\boldsymbol{\phi}_j = 0$. So
        the forces of one mode do no work in the motion of another, and modes of equal frequency can be chosen so too:
      masses: The same products for one mode with itself are its modal mass and stiffness,
      normalisation: >-
        A shape has no size of its own. One may set an entry to one, which is handy in drawing it, or divide it by
        $\sqrt{M_j}$, which makes every modal mass one. $M_j$ and $K_j$ change with that choice; frequencies and
        responses do not.
    superposition:
      title: Modal superposition and resonance
      uncoupling: >-
        Any displacement is a sum of the modes. Put that sum in the equations of motion and multiply by one shape:
        orthogonality removes every other mode, provided that the damping does not couple them. What is left is a
        simple oscillator for each,
      harmonic: >-
        Under a load $\mathbf{F}\sin\Omega t$, each settles into a motion at the frequency of the load. With
        $\beta_j = \Omega/\omega_j$, its amplitude is the static one times a magnification, and it lags by $\theta_j$:
      resonance: >-
        Modes far above $\Omega$ respond statically, and little, which is why a few modes usually suffice. At
        resonance, $\beta_j = 1$, only damping limits the motion, to $1/(2\xi_j)$ times the static one; with none,
        the amplitude grows in proportion to time. A mode in which the load does no work,
        $\boldsymbol{\phi}_j^\mathrm{T}\mathbf{F} = 0$, is not excited at any frequency.
    support_motion:
      title: Motion of the supports
      split: >-
        An earthquake applies no force: it moves the supports, by $u_g(t)$. Split the motion in two. The structure
        is carried along undeformed, by $\mathbf{r}\,u_g$, and it deforms by $\mathbf{u}$ from there. The springs feel
        only the second part but the masses feel both, so the inertia of the first acts as a load on a structure
        with fixed supports:
      generalised: >-
        The same holds if only one support of a statically determinate beam moves. If a unit motion of it carries
        the masses by $\mathbf{v}_\Delta$, and the coordinates move them by $\mathbf{V}\mathbf{q}$, then
        $\mathbf{b} = \mathbf{V}^\mathrm{T}\mathbf{m}\,\mathbf{v}_\Delta$.
      participation: Each mode takes its share of this load through a participation factor,
      harmonic: For $u_g = \Delta\sin\Omega t$ and no damping, the steady response of a mode is
      limits: >-
        A stiff structure, with $\beta_j$ small, moves with the ground and hardly deforms. A very flexible one
        deforms as much as the ground moves, in the opposite sense, so that its masses stay nearly still: that is
        how base isolation works. Between the two lies resonance. Stresses follow from the relative motion, and
        what an occupant feels from the absolute one.
    stability:
      title: Stability, and vibration under axial load
      energy: >-
        When a beam deflects, its ends draw together by an amount of the second order, and compressive forces do
        work. If all of them are scaled by one factor $\alpha$, that work is subtracted from the strain energy
        through the geometric matrix $\mathbf{P}$:
      critical: >-
        The straight position is stable as long as every deflection costs energy. It ceases to be so when some
        shape $\mathbf{a}$ costs none, and can therefore be held with no transverse load:
      roots: >-
        This is the eigenproblem of vibration, with $\mathbf{P}$ in the place of $\mathbf{M}$, and its shapes are
        orthogonal in the same way. The smallest positive root is the critical factor $\alpha_\mathrm{cr}$. A negative
        root, which members in tension may bring, is buckling under the reversed forces.
      vibration: Below the critical load the structure still vibrates, but it is softer, and its frequencies follow from
      vanishing: >-
        The lowest falls to zero exactly at $\alpha_\mathrm{cr}$. Beyond that, $\omega^2$ is negative and a disturbance
        grows exponentially. Where the mode and the buckling shape coincide, as they must with one degree of
        freedom, the fall from the unloaded $\omega_0^2$ is a straight line,
      test: So frequencies measured under small loads can foretell the critical one without ever reaching it.
