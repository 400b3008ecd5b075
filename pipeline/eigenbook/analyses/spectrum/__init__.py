"""Response spectrum analysis: the peak of each mode from a spectrum, and their combination."""

from eigenbook.analyses.spectrum.analysis import SpectrumSpec

SPEC = SpectrumSpec
