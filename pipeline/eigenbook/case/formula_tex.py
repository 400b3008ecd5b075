"""A parsed expression as TeX, in the order in which its author wrote it."""

from eigenbook.case.syntax import Node
from eigenbook.case.tex import Printer, number_tex

_NAMED = {"sin", "cos", "tan", "sinh", "cosh", "tanh", "exp", "log", "ln", "min", "max", "det"}
_INVERSES = {"asin": "arcsin", "acos": "arccos", "atan": "arctan"}


def formula_tex(node: Node, printer: Printer) -> str:
    def tex(part: Node, *bracket_if: str) -> str:
        text = formula_tex(part, printer)
        return rf"\left({text}\right)" if part.kind in bracket_if else text

    def product(factors: list[Node]) -> str:
        if len(factors) == 1:
            return tex(factors[0])
        texts = [tex(factor, "sum", *["negative"] * bool(i)) for i, factor in enumerate(factors)]
        return _side_by_side(texts)

    parts = node.parts
    match node.kind:
        case "number":
            return number_tex(float(node.value), 12)
        case "name":
            return r"\pi" if node.text == "pi" else printer.name(node.text)
        case "negative":
            return "-" + tex(parts[0], "sum", "negative")
        case "sum":
            return " + ".join(tex(part, "sum") for part in parts).replace(" + -", " - ")
        case "product":
            last = node.text.rfind("/") + 1 or len(parts)
            above, below = (
                [p for s, p in zip(node.text[:last], parts, strict=False) if (s == "/") == down]
                for down in (False, True)
            )
            fraction = rf"\frac{{{product(above)}}}{{{product(below)}}}" if below else product(above)
            return _side_by_side([fraction, *(tex(part, "sum", "negative") for part in parts[last:])])
        case "power" if parts[0].kind == "call" and parts[0].text in _NAMED and parts[1].kind == "number":
            return tex(parts[0]).replace(r"\left(", rf"^{{{tex(parts[1])}}}\left(", 1)
        case "power":
            return f"{{{tex(parts[0], 'sum', 'product', 'negative', 'power', 'call')}}}^{{{tex(parts[1])}}}"
        case "transpose":
            return rf"{{{tex(parts[0], 'sum', 'product', 'negative', 'power')}}}^{{\mathrm{{T}}}}"
        case "call" if node.text == "sqrt":
            return rf"\sqrt{{{tex(parts[0])}}}"
        case "call" if node.text == "abs":
            return rf"\left|{tex(parts[0])}\right|"
        case "call" if node.text == "identity":
            return r"\mathbf{I}"
        case "call":
            name = _INVERSES.get(node.text, node.text)
            head = f"\\{name}" if name in _NAMED or node.text in _INVERSES else rf"\mathrm{{{name}}}"
            return rf"{head}\left({', '.join(map(tex, parts))}\right)"
        case "member" | "index" if name := _result_name(node):
            return printer.name(name)
        case "index":
            return f"{{{tex(parts[0], 'sum', 'product', 'negative', 'power')}}}_{{{', '.join(map(tex, parts[1:]))}}}"
        case "slice":
            return " : ".join(map(tex, parts)) or ":"
        case _:
            return rf"\left[{', '.join(map(tex, parts))}\right]"


def _side_by_side(factors: list[str]) -> str:
    """A product, with a dot where a digit would otherwise run into the factor before it."""
    signs = (r" \cdot " if factor.lstrip("{")[:1].isdigit() else r" \, " for factor in factors[1:])
    return factors[0] + "".join(sign + factor for sign, factor in zip(signs, factors[1:], strict=True))


def _result_name(node: Node) -> str:
    """Such as `modes.omega[1]`, if that is all the node is."""
    if node.kind == "member":
        return f"{node.parts[0].text or 'x'}.{node.text}"
    if node.kind != "index" or any(part.kind != "number" for part in node.parts[1:]):
        return ""
    inner = _result_name(node.parts[0])
    return inner and inner + "".join(f"[{part.value}]" for part in node.parts[1:])
