"""Numerical methods. Arrays in, arrays out: no files, units, symbols or words."""
