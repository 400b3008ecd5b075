"""An expression's Taylor series about zero, to the second order, by carrying series up its tree."""

import math
from abc import ABC, abstractmethod
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from functools import cache, reduce
from typing import Any

import sympy

Monomial = tuple[int, ...]
"""The variables that a term multiplies, sorted: () for the constant, (i,) or (i, j)."""

X, P = sympy.symbols("x p", real=True)
"""In a function's formula: its argument, and the exponent of a power."""

_STEP_COST = 25
"""What a node or a function's value costs, in multiplications of coefficients."""


class TooLarge(Exception):
    """The expansion has used up the work allowed to it."""


@dataclass(frozen=True)
class Series:
    """Σ terms + O(|x|^remainder). A kink lowers the remainder: |x| has no terms and a remainder of 1."""

    terms: dict[Monomial, Any]
    remainder: float = math.inf

    @property
    def value(self) -> Any:
        return self.terms.get((), 0)

    @property
    def order(self) -> float:
        """The power of |x| with which it vanishes."""
        return min([self.remainder, *map(len, self.terms)])

    @property
    def is_constant(self) -> bool:
        return self.remainder == math.inf and not any(self.terms.keys())


@dataclass
class Expander(ABC):
    """The algebra of series. A subclass says what the coefficients are: floats, or exact expressions."""

    variables: Sequence[sympy.Symbol]
    budget: int
    """The work that is left, in multiplications of coefficients."""
    known: dict[sympy.Expr, Series] = field(default_factory=dict, kw_only=True)

    def __post_init__(self) -> None:
        self.known |= {variable: Series({(i,): 1}) for i, variable in enumerate(self.variables)}

    @abstractmethod
    def leaf(self, atom: sympy.Expr) -> Any:
        """A number or a parameter, as a coefficient."""

    @abstractmethod
    def total(self, terms: list[Any]) -> Any:
        """The sum of some coefficients: exactly 0 if they cancel."""

    @abstractmethod
    def apply(self, formula: sympy.Expr, x: Any, p: Any = 0) -> Any:
        """A formula in X and P, at these coefficients."""

    def spend(self, work: int) -> None:
        self.budget -= work
        if self.budget < 0:
            raise TooLarge

    def __call__(self, node: sympy.Expr) -> Series:
        if node not in self.known:
            self.spend(_STEP_COST)
            self.known[node] = self._expand(node, [self(part) for part in node.args])
        return self.known[node]

    def _expand(self, node: sympy.Expr, parts: list[Series]) -> Series:
        if node.is_Atom:
            return self.constant(self.leaf(node))
        if node.is_Add:
            return self.sum(*parts)
        if node.is_Mul:
            return reduce(self.product, parts)
        if node.is_Pow:
            return self.power(*parts)
        if node.func is sympy.atan2:
            return self.angle(*parts)
        if node.func in (sympy.Min, sympy.Max):
            return reduce(lambda a, b: self.extreme(a, b, 1 if node.func is sympy.Max else -1), parts)
        if node.func is sympy.Abs:
            return self.absolute(parts[0])
        if node.func in (sympy.sign, sympy.Heaviside):
            return self.jump(node.func(X, *node.args[1:]), parts[0])
        return self.compose(node.func(X), parts[0])

    def gather(self, terms: Iterable[tuple[Monomial, Any]], remainder: float) -> Series:
        alike = defaultdict(list)
        for monomial, coefficient in terms:
            alike[monomial].append(coefficient)
        totals = {monomial: self.total(parts) for monomial, parts in alike.items()}
        return Series({monomial: total for monomial, total in totals.items() if total != 0}, remainder)

    def constant(self, coefficient: Any) -> Series:
        return self.gather([((), coefficient)], math.inf)

    def sum(self, *parts: Series) -> Series:
        self.spend(sum(len(part.terms) for part in parts))
        terms = (term for part in parts for term in part.terms.items())
        return self.gather(terms, min(part.remainder for part in parts))

    def scaled(self, factor: Any, series: Series) -> Series:
        return self.product(self.constant(factor), series)

    def product(self, a: Series, b: Series) -> Series:
        up_to = [[term for term in b.terms.items() if len(term[0]) <= degree] for degree in range(3)]
        count = sum(len(up_to[2 - len(monomial)]) for monomial in a.terms)
        self.spend(count + len(b.terms))
        terms = ((tuple(sorted(m + n)), c * d) for m, c in a.terms.items() for n, d in up_to[2 - len(m)])
        cut = 3 if count < len(a.terms) * len(b.terms) else math.inf
        return self.gather(terms, min(cut, a.remainder + b.order, b.remainder + a.order))

    def compose(self, formula: sympy.Expr, u: Series, p: Any = 0) -> Series:
        """f(u₀ + h) = f + f′h + ½f″h² + O(h³)."""
        self.spend(3 * _STEP_COST)
        if u.is_constant:
            return self.constant(self.apply(formula, u.value, p))
        h = Series({monomial: c for monomial, c in u.terms.items() if monomial}, u.remainder)
        f0, f1, f2 = (self.apply(derivative, u.value, p) for derivative in _taylor_coefficients(formula))
        parts = self.constant(f0), self.scaled(f1, h), self.scaled(f2, self.product(h, h))
        return self.sum(*parts, Series({}, 3 * h.order))

    def power(self, base: Series, exponent: Series) -> Series:
        if not exponent.is_constant:
            return self.compose(sympy.exp(X), self.product(exponent, self.compose(sympy.log(X), base)))
        if base.is_constant or base.value != 0:
            return self.compose(X**P, base, exponent.value)
        p = float(exponent.value)
        if p >= 0 and p.is_integer():
            return reduce(self.product, [base] * min(int(p), 3), self.constant(1))
        changes_sign = any(len(monomial) == 1 for monomial in base.terms)
        return Series({}, 0 if changes_sign else p * base.order)

    def absolute(self, u: Series) -> Series:
        return self.scaled(self.apply(sympy.sign(X), u.value), u) if u.value != 0 else Series({}, u.order)

    def jump(self, formula: sympy.Expr, u: Series) -> Series:
        """A function that is constant on either side of zero."""
        if u.is_constant or (u.value != 0 and u.remainder > 0):
            return self.constant(self.apply(formula, u.value))
        return Series({}, 0)

    def extreme(self, a: Series, b: Series, sign: int) -> Series:
        """max or min = ½(a + b ± |a − b|)."""
        gap = self.absolute(self.sum(a, self.scaled(-1, b)))
        return self.scaled(self.leaf(sympy.S.Half), self.sum(a, b, self.scaled(sign, gap)))

    def angle(self, y: Series, x: Series) -> Series:
        """atan2(y, x) = atan2(y₀, x₀) + atan((x₀y − y₀x)/(x₀x + y₀y))."""
        across = self.sum(self.scaled(x.value, y), self.scaled(-y.value, x))
        along = self.sum(self.scaled(x.value, x), self.scaled(y.value, y))
        turn = self.compose(sympy.atan(X), self.product(across, self.power(along, self.constant(-1))))
        return self.sum(self.constant(self.apply(sympy.atan2(X, P), y.value, x.value)), turn)


@cache
def _taylor_coefficients(formula: sympy.Expr) -> tuple[sympy.Expr, ...]:
    return formula, formula.diff(X), formula.diff(X, 2) / 2
