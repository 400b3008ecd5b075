models:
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

analyses:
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

figures:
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

self_checks:
  energy_differences: The matrices agree with finite differences of the energies
  motion_residual: The closed form satisfies the equations of motion
  initial_conditions: The closed form meets the initial conditions
  complex_residual: Each root and shape satisfy $(s^2\mathbf{M} + s\mathbf{C} + \mathbf{K})\boldsymbol{\psi} = \mathbf{0}$
  complex_determinant: No root is missing, by the determinant at other values of $s$
  decrement_residual: An oscillation with this decrement and period satisfies the equations of motion
  peaks_reproduced: An oscillator with this damping ratio reproduces the fall of the peaks

notices:
  linearised_in_numbers: The energies are too large or too intricate to expand in symbols, so they have been linearised in numbers.
  massless:
    one: One coordinate has no mass. Unless a dashpot holds it back, it follows the others statically.
    other: '{count} coordinates have no mass. Unless a dashpot holds them back, they follow the others statically.'
  growing_root: The equilibrium is unstable. A root is positive, and its motion grows instead of oscillating.
  too_many_cycles: The motion has too many cycles in this time for the plot to follow, or for its peaks to be found. Values at given times are still exact.
  complex_decrement: The damping is not proportional, so these are the decrements of the complex modes.
