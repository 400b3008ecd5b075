"""An axis of a plot: its range, its ticks in the reader's numerals, and its title."""

import math
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

import numpy as np
from matplotlib.ticker import LogLocator, MaxNLocator
from numpy.typing import ArrayLike

from eigenbook.figures.tex import enclosed, formula, one_line
from eigenbook.numerals import Numeral
from eigenbook.results.data import Result

if TYPE_CHECKING:
    from eigenbook.language import Language


@dataclass(frozen=True)
class Axis:
    """`name` is text with `$TeX$`. The plotted numbers are multiples of `factor` (TeX), or in `unit`."""

    name: str
    unit: str = ""
    factor: str = ""
    limits: tuple[float | None, float | None] = (None, None)
    """Either end that is None is found from the data."""
    log: bool = False
    whole: bool = False
    """Ticks are at whole numbers only, as for floors or modes."""
    ticks: dict[float, str] | None = None
    """Ticks and their labels, in place of round numbers."""

    @classmethod
    def of(cls, name: str, result: Result, entry: int = 0, **options: Any) -> "Axis":
        """For plotting `result.shown`. Where its entries differ in factor, that of `shown.flat[entry]`."""
        factor = result.factors[entry] if result.factors else result.factor
        return cls(name, "" if factor else result.unit, factor, **options)


def in_terms_of(plotted: Result, values: np.ndarray) -> np.ndarray:
    """SI values, in the unit or factor in which another result is shown."""
    largest = np.nan_to_num(np.abs(plotted.values), posinf=0).argmax()
    size, shown = plotted.values.flat[largest], plotted.shown.flat[largest]
    return values * (shown / size if size and np.isfinite(size) else 1)


@dataclass(frozen=True)
class Scale:
    """An axis, fitted to its data and laid along `length` points."""

    low: float
    high: float
    length: float
    log: bool
    ticks: dict[float, str]
    title: str

    def __call__(self, values: ArrayLike) -> np.ndarray:
        """Distances from the low end. NaN for what a logarithmic axis cannot show."""
        x = np.asarray(values, dtype=float)
        if self.log:
            return (
                self.length * np.log(np.where(x > 0, x, np.nan) / self.low) / math.log(self.high / self.low)
            )
        return self.length * ((x - self.low) / (self.high - self.low))


def fit(
    axis: Axis, data: np.ndarray, length: float, spacing: float, margin: float, language: "Language"
) -> Scale:
    """Ticks come about `spacing` points apart, and free ends leave a `margin`, as a share of the range."""
    low, high = _range(axis, data, margin)
    count = max(2, int(length / spacing))
    power = 0
    if axis.ticks is not None:
        ticks = axis.ticks
    elif axis.log:
        ticks = {tick: _decade(tick, language) for tick in _log_ticks(low, high, count)}
    else:
        values = MaxNLocator(count, steps=[1, 2, 5, 10], integer=axis.whole, min_n_ticks=3).tick_values(
            low, high
        )
        size = math.floor(math.log10(max(abs(low), abs(high))))
        power = 0 if -3 < size < 4 else 3 * (size // 3)
        decimals = -math.floor(math.log10((values[1] - values[0]) / 10.0**power) + 1e-6)
        ticks = {
            tick: Numeral.fixed(tick / 10.0**power, decimals).text(language.decimal_mark) for tick in values
        }
    slack = 1e-9 * (low if axis.log else high - low)
    shown = {
        tick: label for tick, label in ticks.items() if low - slack <= tick <= high * (1 + 1e-12) + slack
    }
    return Scale(low, high, length, axis.log, shown, _title(axis, power, language))


def _range(axis: Axis, data: np.ndarray, margin: float) -> tuple[float, float]:
    """The range is never empty, and data that start at zero start the axis there."""
    given = [limit for limit in axis.limits if limit is not None]
    values = np.append(data[np.isfinite(data)], given)
    values = np.log10(values[values > 0]) if axis.log else np.where(np.abs(values) < 1e-200, 0, values)
    least, most = (float(values.min()), float(values.max())) if values.size else (0.0, 1.0)
    if most - least <= 1e-9 * max(abs(least), abs(most)):
        reach = 1.0 if axis.log else abs(most) / 2 or 1.0
        least, most = least - reach, most + reach
    pad = margin * (most - least)
    if axis.log:
        free = 10 ** (least - pad), 10 ** (most + pad)
    else:
        free = least - pad * (least != 0), most + pad * (most != 0)
    low, high = (found if limit is None else limit for limit, found in zip(axis.limits, free, strict=True))
    return (low, high) if low < high and (low > 0 or not axis.log) else free


def _log_ticks(low: float, high: float, count: int) -> list[float]:
    decades = math.log10(high / low)
    if decades < 0.7:
        return list(MaxNLocator(count, steps=[1, 2, 5, 10]).tick_values(low, high))
    within_decade = (1, 2, 5) if 3 * decades <= count + 1 else (1,)
    return list(LogLocator(subs=within_decade, numticks=count + 3).tick_values(low, high))


def _decade(tick: float, language: "Language") -> str:
    if 0.999e-3 < tick < 1e4:
        return language.number(tick)
    mantissa, _, power = f"{tick:.2e}".partition("e")
    label = Numeral(mantissa.rstrip("0").rstrip("."), int(power)).text(language.decimal_mark)
    return label.removeprefix("1\u00a0×\u00a0")


def _title(axis: Axis, power: int, language: "Language") -> str:
    """`u (10⁻³ m)` with a unit, and `Ω / √(k/m)` with a factor."""
    multiple = f"10^{{{power}}}" if power else ""
    if axis.factor:
        divisor = enclosed(rf"{multiple}\,{one_line(axis.factor)}".removeprefix(r"\,"))
        return f"{axis.name} / {formula(divisor, language)}"
    unit = " ".join(
        filter(
            None,
            [formula(multiple if axis.unit or not power else rf"\times {multiple}", language), axis.unit],
        )
    )
    return f"{axis.name} ({unit})" if unit else axis.name
