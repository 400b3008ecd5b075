"""Time history analysis: the motion under any loads, step by step."""

from eigenbook.analyses.history.analysis import HistorySpec

SPEC = HistorySpec
