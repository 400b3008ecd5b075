"""Formulas: TeX to MathML, and from there to text, to outlines and to a text alternative."""
