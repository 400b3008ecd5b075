"""What the analyses `free` and `forced` share: a motion in closed form, and all that is read from it."""
