transient:
  zero_outside: At other times it is zero.
  table: The history ${symbol}(t)$ joins the {rows} points of a table with straight lines, and is zero outside them.
  file: The history ${symbol}(t)$ is read from the file
  samples: ', which has {samples} samples at steps of ${step}\ \text{s}$.'
  scaled: It is multiplied by ${factor}$.

analyses:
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

figures:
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

self_checks:
  energy_balance: The energies add up to the work of the loads at every step
  equilibrium_in_time: The motion satisfies the equations of motion at every step
  stepping_rules: Displacement, velocity and acceleration keep the rules of the scheme
  duhamel: The spectral ordinates equal Duhamel’s integral at the time of each peak
  equivalent_forces: The equivalent static forces cause the modal displacements
  modal_expansion: The inertia forces of all the modes add up to those of the ground motion
  white_noise: The CQC coefficients equal the correlations under white noise

notices:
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
