model:
  results:
    axial_force: Axial force $N$
    lateral_stiffness: Lateral stiffness matrix
    condensed_stiffness: Condensed stiffness matrix $\hat{\mathbf{K}}$
    condensed_mass: Condensed mass matrix
  outputs:
    floor_displacement: Floor displacement
    start_moment: Moment at the start
    end_moment: Moment at the end

models:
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

figures:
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

self_checks:
  rigid_motion: Moving the frame as a rigid body strains no member
  frame_mass: The mass matrix holds the whole mass of the members and nodes
  static_residual: The displacements satisfy the equations of equilibrium
  overall_equilibrium: The reactions balance the loads on the whole frame
  member_deformation: Integrating $N/EA$ and $M/EI$ along each element gives its end displacements

notices:
  mechanism: The frame is a mechanism, or is free as a rigid body, since {place} can move without straining any member.
  redundant_rigid_members: Equilibrium alone does not fix all the forces in the rigid members. They are shared as they would be among very stiff members of one section.
