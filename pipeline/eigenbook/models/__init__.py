"""The kinds of model. Each is a module of that name, whose `SPEC` is a `ModelSpec`."""

KINDS = ("sdof", "matrices", "chain", "shear_building", "lagrangian", "rigid_bars", "frame")
