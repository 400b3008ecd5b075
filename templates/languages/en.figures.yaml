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
