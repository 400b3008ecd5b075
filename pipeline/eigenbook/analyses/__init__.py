"""The kinds of analysis. Each is a module of that name, whose `SPEC` is an `AnalysisSpec`."""

KINDS = (
    "modal",
    "complex_modes",
    "mode_forces",
    "static",
    "buckling",
    "stability",
    "harmonic",
    "free",
    "forced",
    "decrement",
    "history",
    "spectrum",
)
