topics:
  exercises: Exercises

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
