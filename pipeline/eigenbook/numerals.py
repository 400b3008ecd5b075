"""Numbers as a book prints them: sensible digits, a true minus, and never a negative zero."""

import math
from dataclasses import dataclass

_RAISED = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")
_GROUP = "\u00a0"
_PLAIN_EXPONENTS = range(-4, 7)


@dataclass(frozen=True)
class Numeral:
    """A rounded number: `digits`, such as `-14.52`, times ten to the `exponent`."""

    digits: str
    exponent: int = 0

    @classmethod
    def fixed(cls, x: float, decimals: int) -> "Numeral":
        return cls(f"{x:z.{max(decimals, 0)}f}")

    @classmethod
    def significant(cls, x: float, digits: int = 4) -> "Numeral":
        """Trailing zeros stay only where they mark a rounding: 46.0995 is 46.10, but 0.5 is 0.5."""
        if x == 0 or not math.isfinite(x):
            return cls.fixed(x, 0)
        mantissa, _, power = f"{x:.{digits - 1}e}".partition("e")
        exponent = int(power)
        numeral = (
            cls.fixed(x, digits - 1 - exponent) if exponent in _PLAIN_EXPONENTS else cls(mantissa, exponent)
        )
        if "." in numeral.digits and math.isclose(numeral.value, x, rel_tol=1e-10):
            return cls(numeral.digits.rstrip("0").rstrip("."), numeral.exponent)
        return numeral

    @property
    def value(self) -> float:
        return float(f"{self.digits}e{self.exponent}" if self.exponent else self.digits)

    def text(self, decimal_mark: str = ".") -> str:
        digits = self._grouped(_GROUP).replace(".", decimal_mark).replace("-", "−")
        digits = digits.replace("inf", "∞").replace("nan", "—")
        return f"{digits}\u00a0×\u00a010{str(self.exponent).translate(_RAISED)}" if self.exponent else digits

    def tex(self, decimal_mark: str = ".") -> str:
        digits = self._grouped(r"\,").replace(".", "." if decimal_mark == "." else f"{{{decimal_mark}}}")
        digits = digits.replace("inf", r"\infty").replace("nan", r"\text{—}")
        return rf"{digits} \times 10^{{{self.exponent}}}" if self.exponent else digits

    def _grouped(self, space: str) -> str:
        """Thousands are set apart by a space, from five digits on, as the SI does in every language."""
        whole, point, fraction = self.digits.partition(".")
        if len(whole.lstrip("-")) > 4:
            whole = f"{int(whole):,}".replace(",", space)
        return whole + point + fraction
