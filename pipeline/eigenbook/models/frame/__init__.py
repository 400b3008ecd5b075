"""Plane frames of Euler–Bernoulli members."""

from eigenbook.models.frame.spec import FrameSpec

SPEC = FrameSpec
