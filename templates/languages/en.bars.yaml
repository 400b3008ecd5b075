model:
  results:
    deflection: Deflections of the joints
    rotation: Rotations of the bars
    hinge_rotation: Hinge rotations $\Delta\varphi$
    conversion: Conversion matrix $\mathbf{V}$
    masses: Masses $m_i$
    inertias: Moments of inertia $J_i$
    shortening: Shortening $w$
  outputs:
    deflection: Deflection
    hinge_moment: Hinge moment

models:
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

analyses:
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

figures:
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

self_checks:
  bar_energies: The matrices give the energies measured on a deflected shape
  bar_equilibrium: The forces balance, vertically and about every joint
  buckling_residual: Each shape satisfies $\mathbf{K}\mathbf{a} = \alpha\mathbf{P}\mathbf{a}$
  buckling_orthogonality: The shapes are orthogonal with respect to $\mathbf{K}$
  factor_count: No critical factor is missing, by a Sturm count
  zero_at_critical: A frequency vanishes at each critical factor
  unstable_count: As many $\omega^2$ are negative as critical factors have been passed
  buckling_coordinates: The equations in the buckling shapes give the same lowest frequency

notices:
  no_buckling: No positive multiple of these axial forces makes the structure buckle.
  idle_shapes:
    one: The axial forces do no work in one shape, so there is one root fewer than there are coordinates.
    other: The axial forces do no work in {count} independent shapes, so there are that many roots fewer than coordinates.
  held_by_tension: Without its axial forces the structure is a mechanism. Their tension holds it, so the root $\alpha = 0$ is not a critical factor.
  repeated_factors: A critical factor is repeated. Any combination of its shapes is also a buckling shape; those shown are an orthogonal choice.
  massless_buckling: The curves stop where a motion that moves no mass buckles. Beyond that the structure is unstable, whatever its frequencies.
  force_at_pin: The axial force at {joint} goes straight into the support there, and does no work.
