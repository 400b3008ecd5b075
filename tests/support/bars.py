"""Lines of rigid bars, as case text."""

import json
import random

THREE_BARS = """\
joints: {A: 0, B: 2, C: 4, D: 6}
supports: {A: roller, D: pin}
rotational_springs: {B: 10, C: 5}
masses: [{at: 1, mass: 1}, {at: 3, mass: 2}, {at: 5, mass: 3}]
"""
UNITS = {
    None: {},
    "SI": {
        "x": (1, "m"),
        "m": (1, "kg"),
        "mu": (1, "kg/m"),
        "J": (1, "kg*m^2"),
        "k": (1, "N*m"),
        "s": (1, "N/m"),
        "F": (1, "N"),
    },
    "mm": {
        "x": (1e3, "mm"),
        "m": (1e-3, "t"),
        "mu": (1e-2, "kg/cm"),
        "J": (1e4, "kg*cm^2"),
        "k": (1, "kN*mm"),
        "s": (1e-3, "N/mm"),
        "F": (1e-3, "kN"),
    },
}


def bars(model, analyses="{modes: {kind: modal}}", parameters=""):
    """The model's keys start on line 3."""
    keys = "".join(f"  {line.strip()}\n" for line in model.strip().splitlines())
    return f"model:\n  kind: rigid_bars\n{keys}analyses: {analyses}\n" + f"parameters: {parameters}" * bool(
        parameters
    )


def column(count, length="1"):
    """A pinned column of equal bars, with hinges of unit stiffness, unit mass per length and a unit load."""
    return f"""
        joints: {{{", ".join(f"J{i}: {i}*{length}" for i in range(count + 1))}}}
        supports: {{J0: pin, J{count}: roller}}
        rotational_springs: {{{", ".join(f"J{i}: 1" for i in range(1, count))}}}
        masses: [{{along: [J0, J{count}], per_length: 1}}]
        axial_forces: {{J{count}: 1}}
    """


def random_bars(seed, units=None, rotations=False):
    """The same structure for one seed, whatever the units and the coordinates. It has mass on every bar."""
    rng = random.Random(seed)

    def value(kind, number):
        size, unit = UNITS[units].get(kind, (1, ""))
        return f"{number * size:.10g} {unit}".strip()

    count = rng.randint(3, 8)
    x = [0]
    for _ in range(count):
        x.append(x[-1] + rng.randint(2, 6) / 2)
    names = "ABCDEFGHI"[: count + 1]
    pin, other = rng.sample(range(count + 1), 2)
    supports = {names[pin]: "pin"} | ({names[other]: "roller"} if rng.random() < 0.6 else {})
    model = {
        "joints": {names[i]: value("x", x[i]) for i in rng.sample(range(count + 1), count + 1)},
        "supports": supports,
        "rotational_springs": {
            name: value("k", rng.randint(1, 40)) for name in names[:-1] + names[-1] * (seed % 2)
        },
        "springs": {value("x", rng.choice(x[1:]) - 0.25): value("s", rng.randint(1, 9))},
        "masses": [
            {"along": [value("x", 0.5), names[-1]], "per_length": value("mu", rng.randint(1, 5))},
            {"at": value("x", rng.choice(x[:-1]) + 0.75), "mass": value("m", 3), "inertia": value("J", 2)},
            {"at": rng.choice(names), "mass": value("m", rng.randint(1, 9))},
        ],
        "axial_forces": {
            names[other]: value("F", rng.choice((-2, 3))),
            names[0 if 2 * pin > count else -1]: value("F", 5),
        },
    }
    if rotations:
        # The bars between two supports cannot all turn freely.
        skipped = min(pin, other) if len(supports) == 2 else None
        model["coordinates"] = [{"rotation": [names[i], names[i + 1]]} for i in range(count) if i != skipped]
    return "\n".join(f"{key}: {json.dumps(given)}" for key, given in model.items())
