"""Exact expressions as TeX, in the author's symbols and units."""

import re
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass, field
from fractions import Fraction
from functools import reduce
from typing import Any, TypedDict

import numpy as np
import sympy
from sympy.printing.latex import LatexPrinter

from eigenbook.case.evaluation import LENGTH_MARK, MASS_MARK
from eigenbook.dimensions import Dim
from eigenbook.results.units import UnitSystem

_GREEK = re.compile(
    "(?:var)?(?:epsilon|theta|phi)|alpha|beta|gamma|delta|zeta|eta|kappa|lambda|mu|nu|xi|rho|sigma|tau|chi|psi"
    "|omega|Gamma|Delta|Theta|Lambda|Xi|Pi|Sigma|Phi|Psi|Omega"
)
_LINKED = {"omega": r"\omega", "factor": r"\alpha", "period": "T", "frequency": "f", "shape": r"\phi"}
_LINKED |= {"natural_omega": r"\omega", "load_factor": r"\alpha", "modal_matrix": r"\mathbf{\Phi}"}
_LINKED |= {
    "loads": r"\mathbf{f}",
    "support_load": r"\mathbf{b}",
    "mass": r"\mathbf{M}",
    "stiffness": r"\mathbf{K}",
}


class MatrixTex(TypedDict):
    """A matrix with its common factor drawn out. `factor` is empty if there is none."""

    factor: str
    rows: list[list[str]]


def name_tex(name: str) -> str:
    """`k1` is k₁, `omega_s` is ω with a subscript s, and `q1_dot` is q̇₁."""
    if linked := re.fullmatch(r"\w+\.(\w+)(.*)", name):
        letter = _LINKED.get(linked[1], rf"\mathrm{{{linked[1].replace('_', ' ')}}}")
        indices = ",".join(re.findall(r"\d+", linked[2]))
        if linked[1] == "shape":  # Books put the coordinate before the mode.
            indices = ",".join(reversed(indices.split(",")))
        return f"{letter}_{{{indices}}}" if indices else letter
    name, accent = re.fullmatch(r"(.+?)(?:_(d?dot))?", name).groups()  # type: ignore[union-attr]
    head, *tails = re.findall(r"[^\W\d_]+|\d+", name) or ["x"]
    letter = rf"\{accent}{{{_word(head)}}}" if accent else _word(head)
    return f"{letter}_{{{','.join(map(_word, tails))}}}" if tails else letter


def _word(word: str) -> str:
    if len(word) == 1 and (greek := re.match(r"GREEK (\w+) LETTER (\w+)$", unicodedata.name(word, ""))):
        spelled = (
            greek[2].lower().replace("lamda", "lambda").replace("phi", "varphi" if word == "φ" else "phi")
        )
        spelled = spelled.title() if greek[1] == "CAPITAL" else spelled
        word = spelled if _GREEK.fullmatch(spelled) else word
    if _GREEK.fullmatch(word):
        return "\\" + word
    return word if len(word) == 1 or word.isdigit() or word.isupper() else rf"\mathrm{{{word}}}"


def number_tex(value: float, digits: int = 6) -> str:
    mantissa, _, exponent = f"{value + 0.0:.{digits}g}".partition("e")
    if exponent and 0 < int(exponent) < 7:
        return f"{float(mantissa + 'e' + exponent):.0f}"
    if not exponent:
        return mantissa
    return f"10^{{{int(exponent)}}}" if mantissa == "1" else rf"{mantissa} \times 10^{{{int(exponent)}}}"


class _Latex(LatexPrinter):
    def _print_Float(self, number: Any) -> str:
        return number_tex(float(number))

    def _print_Heaviside(self, step: Any, exp: Any = None) -> str:
        return rf"H\left({self._print(step.args[0])}\right)"


@dataclass(frozen=True)
class Printer:
    units: UnitSystem
    symbols: Mapping[str, str]
    decimals: bool = False
    """Print 1.5 for 3/2."""
    dims: Mapping[str, Dim] = field(default_factory=dict)
    """Of the parameters."""

    def __call__(self, expression: sympy.Expr) -> str:
        expression = self._with_decimals(self.in_units(expression))
        # sympy prints factors in the order of their names.
        stand_ins = {
            s: sympy.Symbol(self._sorting_name(s.name), **s.assumptions0) for s in expression.free_symbols
        }
        names = {stand_in: self.name(symbol.name) for symbol, stand_in in stand_ins.items()}
        expression = expression.xreplace(stand_ins)
        printer = _Latex({"symbol_names": names, "ln_notation": True, "inv_trig_style": "full"})
        return str(printer.doprint(expression))

    def _sorting_name(self, name: str) -> str:
        """Books write m g l: what has a mass in it, then what has a time, then lengths, and last the variables."""
        if name not in self.dims:
            return f"3{name}"
        mass, _, time = np.nan_to_num(self.dims[name].powers)
        return f"{0 if mass else 1 if time else 2}{name}"

    def _with_decimals(self, expression: sympy.Expr) -> sympy.Expr:
        powers = {power: power for power in expression.atoms(sympy.Pow) if not power.base.is_Add}
        numbers = {n for n in expression.atoms(sympy.Rational) if self._prefers_decimal(n)}
        exponents = {power.exp for power in expression.atoms(sympy.Pow) - powers.keys()}
        return expression.xreplace(powers | {number: sympy.Float(number) for number in numbers - exponents})

    def _prefers_decimal(self, number: sympy.Rational) -> bool:
        return _is_awkward(number) or (self.decimals and number.q > 1 and 1000 % number.q == 0)

    def name(self, name: str) -> str:
        return self.symbols.get(name) or name_tex(name)

    def in_units(self, exact: Any) -> Any:
        """An expression or matrix with its literals, such as `200 t`, as numbers in the case's units."""
        exact = sympy.S(exact) if isinstance(exact, int) else exact
        force, length = (
            sympy.Rational(f"{size:.15g}") for size in (self.units.force_size, self.units.length_size)
        )
        return exact.xreplace({MASS_MARK: length / force, LENGTH_MARK: 1 / length})

    def matrix(self, matrix: sympy.MatrixBase) -> MatrixTex:
        matrix = self.in_units(sympy.Matrix(matrix))
        factor = common_factor(list(matrix))
        if self._prefers_decimal(factor.as_coeff_Mul()[0]):
            factor = factor.as_coeff_Mul()[1]
        rows = [[self(_divided(entry, factor)) for entry in row] for row in matrix.tolist()]
        return {"factor": "" if factor == 1 else self(factor), "rows": rows}

    def monomial(self, powers: Mapping[str, Fraction]) -> str:
        """A product of powers as books set it, with the half powers under one root: (1/a) √(k/m)."""
        powers = {name: powers[name] for name in sorted(powers, key=lambda name: self._sorting_name(name)[0])}
        whole = {name: Fraction(0) if p.denominator == 2 else p for name, p in powers.items()}
        halves = {name: 2 * (p - whole[name]) for name, p in powers.items()}
        outside, inside = self._fraction(whole), self._fraction(halves)
        if inside and all(power <= 0 for power in halves.values()):
            return self._fraction(whole, rf"\sqrt{{{self._fraction({n: -p for n, p in halves.items()})}}}")
        return f"{outside} " * bool(outside and inside) + (rf"\sqrt{{{inside}}}" if inside else outside)

    def _fraction(self, powers: Mapping[str, Fraction], also_below: str = "") -> str:
        def side(sign: int) -> list[str]:
            raised = [(self.name(name), sign * p) for name, p in powers.items() if sign * p > 0]
            return [letter if power == 1 else f"{{{letter}}}^{{{power}}}" for letter, power in raised]

        above, below = " ".join(side(1)), " ".join([*side(-1), also_below]).strip()
        return rf"\frac{{{above or 1}}}{{{below}}}" if below else above


def common_factor(entries: list[sympy.Expr]) -> sympy.Expr:
    """The product of symbols that all terms share, over their common denominator if that is small."""
    terms = [term for entry in entries if entry != 0 for term in sympy.Add.make_args(entry)]
    if not terms:
        return sympy.S.One
    numbers, products = zip(*(term.as_coeff_Mul() for term in terms), strict=True)
    powers = [product.as_powers_dict() for product in products]
    factor = sympy.S.One
    for base in powers[0]:
        exponents = [sympy.S(power.get(base, 0)) for power in powers]
        if base != 1 and all(exponent.is_Rational for exponent in exponents):
            shared = min(exponents) if min(exponents) > 0 else min(max(exponents), 0)
            factor *= base**shared
    if factor == 1 or not all(number.is_Rational and not _is_awkward(number) for number in numbers):
        return factor
    content = abs(reduce(sympy.gcd, numbers, sympy.S.Zero))
    leaves_small_numbers = content.q <= 999 and max(map(abs, numbers)) < 100 * content
    return factor * content if content.q <= 48 or leaves_small_numbers else factor


def _divided(entry: sympy.Expr, factor: sympy.Expr) -> sympy.Expr:
    return sympy.Add(*(term / factor for term in sympy.Add.make_args(entry)))


def _is_awkward(number: sympy.Rational) -> bool:
    """Whether a fraction reads better as a decimal: 2533/10000 does, 348/11 does not."""
    terminates = 10**12 % number.q == 0
    return bool(
        number.q > 999 or abs(number.p) > 10**7 or (terminates and number.q % 5 == 0 and number.q > 5)
    )
