# Faults for faults.py to plant. Under each module: [kind, the code as it is, the code with the fault].

models/links.py:
  - [sign, "((1, -1), (-1, 1))", "((1, 1), (1, 1))"]
  - [factor, "(i, i): mass.expr", "(i, i): 2 * mass.expr"]
models/sdof.py:
  - [factor, "critical = 2 * np.sqrt", "critical = np.sqrt"]
  - [factor, "(2 * sympy.pi / self.period.expr)", "(sympy.pi / self.period.expr)"]
models/chain.py:
  - [sign, "np.array([-1, 1]) *", "np.array([1, 1]) *"]
models/shear_building.py:
  - [factor, '"fixed": 12', '"fixed": 6']
  - [sign, "np.eye(size) - np.eye(size, k=", "np.eye(size) + np.eye(size, k="]
  - [transposition, "[:, None] * drift", "[:, None] * drift.T"]
models/matrices.py:
  - [factor, "(inverse + inverse.T) / 2", "(inverse + inverse.T)"]
models/base.py:
  - [sign, "Support(mass @ rigid,", "Support(-mass @ rigid,"]
models/system.py:
  - [sign, "self.stiffness - load_factor *", "self.stiffness + load_factor *"]
models/damping.py:
  - [transposition, "a0 * system.require_mass() + a1 *", "a1 * system.require_mass() + a0 *"]
models/lagrangian/linearisation.py:
  - [sign, 'self.hessian("potential", 0) - self', '-self.hessian("potential", 0) - self']
  - [sign, "sign * self.hessian(key, rates)", "abs(self.hessian(key, rates))"]
models/lagrangian/taylor.py:
  - [factor, "formula.diff(X, 2) / 2", "formula.diff(X, 2)"]
models/rigid_bars/beam.py:
  - [sign, "is_left(force.station, pin) - is_left(pin, force.station)", "is_left(pin, force.station) - is_left(force.station, pin)"]
models/rigid_bars/energies.py:
  - [factor, "Term(part.value.expr, layout.hinge_rotation", "Term(2 * part.value.expr, layout.hinge_rotation"]
  - [factor, "** 3 / 12", "** 3 / 3"]
  - [factor, "intensity * (end.x - start.x) / 2", "intensity * (end.x - start.x)"]
models/frame/outputs.py:
  - [transposition, "k=-1)", "k=1)"]

solvers/modes.py:
  - [factor, "return np.sqrt(np.where(self.omega_squared >= 0", "return 1.01 * np.sqrt(np.where(self.omega_squared >= 0"]
  - [sign, "massive = massive - massless @", "massive = massive + massless @"]
  - [transposition, "vectors = basis @ axes", "vectors = basis @ axes.T"]
solvers/damping.py:
  - [factor, "momenta * 2 * ratios", "momenta * ratios"]
  - [factor, "2 * ratios * omegas", "ratios * omegas"]
solvers/harmonic.py:
  - [sign, "stiffness - omega**2 * mass", "stiffness + omega**2 * mass"]
  - [sign, "else 1j * omega * damping", "else -1j * omega * damping"]
  - [transposition, "modal_loads(vectors, loads)", "modal_loads(vectors.T, loads)"]
solvers/buckling.py:
  - [factor, "_quadratic(stiffness, vectors) /", "2 * _quadratic(stiffness, vectors) /"]
  - [sign, "scale * geometric * scale.T", "scale * np.abs(geometric) * np.eye(len(scale)) * scale.T"]
solvers/closed_form.py:
  - [sign, "gaps = 1j * omega - roots", "gaps = 1j * omega + roots * [1, -1]"]
  - [sign, "rate - root.real * q", "rate + root.real * q"]
  - [factor, "/ (2j * omega)", "/ (1j * omega)"]
  - [transposition, "(a, first, 0), (b, second, 0)", "(b, first, 0), (a, second, 0)"]
solvers/complex_modes.py:
  - [factor, "decay = damping / 2", "decay = damping / 3"]
  - [sign, "for part in (mean.real, mean.imag)", "for part in (-mean.real, mean.imag)"]
solvers/exponentials.py:
  - [sign, "self.coefficients * self.roots) + lowered", "-self.coefficients * self.roots) + lowered"]
solvers/extrema.py:
  - [factor, "return largest, np.minimum", "return 1.01 * largest, np.minimum"]
solvers/first_order.py:
  - [sign, "= -damping[:, :count]", "= damping[:, :count]"]
solvers/schemes.py:
  - [sign, "constant - ramp / length", "constant + ramp / length"]
  - [factor, "(0.5 - self.beta)", "(1 - self.beta)"]
solvers/recurrence.py:
  - [transposition, "following += transition @ state", "following += transition.mT @ state"]
solvers/history.py:
  - [transposition, "np.vstack([at_start, at_end])", "np.vstack([at_end, at_start])"]
  - [sign, "rates += drive", "rates -= drive"]
solvers/response_spectrum.py:
  - [factor, "2 * ratios * omega, -np.ones", "2 * ratios * omega, -1.1 * np.ones"]
  - [sign, "exponent = np.log(end[1]", "exponent = -np.log(end[1]"]
solvers/combination.py:
  - [factor, "above = 8 *", "above = 4 *"]
  - [factor, "return np.sqrt(np.maximum(square, 0.0))", "return np.sqrt(np.maximum(2 * square, 0.0))"]
solvers/rigid_bars.py:
  - [sign, "self.anticlockwise - self.downwards * across", "self.anticlockwise + self.downwards * across"]
  - [transposition, "motions = np.linalg.solve(_unit_rows(rows),", "motions = np.linalg.solve(_unit_rows(rows).T,"]
solvers/beam_elements.py:
  - [factor, "array([[4, 2], [2, 4]])", "array([[4, 1], [1, 4]])"]
  - [factor, "]]) / 420", "]]) / 400"]
  - [factor, "]]) / 30", "]]) / 36"]
  - [factor, "(mass * length / 2)", "(mass * length)"]
  - [sign, "= sin, -sin", "= sin, sin"]
solvers/frame_assembly.py:
  - [transposition, "self.rotation.mT @ matrices @ self.rotation", "self.rotation @ matrices @ self.rotation.mT"]
  - [sign, "np.tile([-1.0, 1.0]", "np.tile([1.0, 1.0]"]
solvers/constraints.py:
  - [sign, "divisor = -row.pop(pivot)", "divisor = row.pop(pivot)"]
solvers/frame_forces.py:
  - [sign, "ends - assembly.element_loads", "ends + assembly.element_loads"]
  - [sign, "stiffness - geometric_stiffness(assembly", "stiffness + geometric_stiffness(assembly"]
solvers/sparse.py:
  - [factor, "self.shift + 1 / inverses", "self.shift + 1.01 / inverses"]

analyses/modal.py:
  - [factor, "2 * np.pi / modes.omega", "np.pi / modes.omega"]
  - [factor, "excitation**2 / masses", "excitation**2 / masses / 2"]
  - [sign, "omega * np.sqrt(1 - ratios**2)", "omega * np.sqrt(1 + ratios**2)"]
analyses/harmonic/results.py:
  - [sign, "np.arctan2(0.0 - imag, real)", "np.arctan2(imag, real)"]
  - [sign, "return moved + np.outer", "return moved - np.outer"]
analyses/static.py:
  - [sign, "Quantity(output.matrix @ displacement,", "Quantity(-(output.matrix @ displacement),"]
analyses/stability.py:
  - [transposition, "product(basis.T, system", "product(basis, system"]
analyses/mode_forces.py:
  - [sign, "self.hinge_moment = -resisting", "self.hinge_moment = resisting"]
analyses/decrement.py:
  - [factor, "return 0.0 - slope,", "return 0.0 - 2 * slope,"]
