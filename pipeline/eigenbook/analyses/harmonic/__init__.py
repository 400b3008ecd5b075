"""Steady response to a harmonic load."""

from eigenbook.analyses.harmonic.analysis import HarmonicSpec

SPEC = HarmonicSpec
