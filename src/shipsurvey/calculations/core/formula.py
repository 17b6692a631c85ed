"""Formulae written as the rulebook prints them.

The text that the report shows is the text that is evaluated, so the two cannot drift apart. Arithmetic is decimal:
6.6 / 2.2 is 3, not 2.9999999999999996.
"""

import ast
import math
import operator
import re
import unicodedata
from collections.abc import Callable, Mapping
from decimal import ROUND_CEILING, ROUND_FLOOR, ROUND_HALF_UP, Decimal
from functools import cache

_SYMBOL = re.compile(r"[A-Za-zΑ-ω][A-Za-z0-9_Α-ω₀-₉ₐ-ₜᵢ]*′?")
_PYTHON = str.maketrans({"×": "*", "−": "-", "²": "**2", "³": "**3", "⁴": "**4", "^": "**", "√": "sqrt", "∛": "cbrt"})
_BRACKETS = str.maketrans("[]", "()")


def exact(number: float) -> Decimal:
    """The decimal that a person typed, not the binary fraction nearest to it."""
    return Decimal(repr(float(number)))


def settled(number: float) -> float:
    """Drop the noise of binary arithmetic, so that a value on a limit compares as on it."""
    return float(f"{number:.12g}")


def shown(number: float) -> str:
    """Six significant figures at least, whole numbers in full, and no exponent."""
    if not math.isfinite(number):
        return "∞" if number > 0 else "−∞"
    rounded = Decimal(f"{number:.0f}" if abs(number) >= 1e6 else f"{number + 0.0:.6g}")
    return f"{rounded:f}".replace("-", "−")


def _rounding(mode: str) -> Callable[..., Decimal]:
    def rounded(number: Decimal, places: Decimal = Decimal(0)) -> Decimal:
        # 60 × (1/3) is 19.999… even in decimals; settle it before cutting.
        return Decimal(f"{number:.13g}").scaleb(int(places)).to_integral_value(mode).scaleb(-int(places))

    return rounded


def _in_floats(function: Callable[[float], float]) -> Callable[[Decimal], Decimal]:
    return lambda number: Decimal(f"{function(float(number)):.15g}")


# Angles are in degrees, as in the rulebooks.
_FUNCTIONS: dict[str, Callable[..., Decimal]] = {
    "min": min,
    "max": max,
    "abs": abs,
    "sqrt": Decimal.sqrt,
    "cbrt": _in_floats(math.cbrt),
    "lg": Decimal.log10,
    "ln": Decimal.ln,
    "exp": Decimal.exp,
    "floor": _rounding(ROUND_FLOOR),
    "ceil": _rounding(ROUND_CEILING),
    "round": _rounding(ROUND_HALF_UP),
    "sin": _in_floats(lambda angle: math.sin(math.radians(angle))),
    "cos": _in_floats(lambda angle: math.cos(math.radians(angle))),
    "tan": _in_floats(lambda angle: math.tan(math.radians(angle))),
    "asin": _in_floats(lambda ratio: math.degrees(math.asin(ratio))),
    "atan": _in_floats(lambda ratio: math.degrees(math.atan(ratio))),
}
_OPERATORS: dict[type[ast.operator], Callable[[Decimal, Decimal], Decimal]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Pow: operator.pow,
}


def _keyword(symbol: str) -> str:
    """The Python name that supplies a symbol: D₁ is D1 and D′ is D_prime."""
    return unicodedata.normalize("NFKC", symbol.replace("′", "_prime"))


def _right_side(formula: str) -> str:
    return formula.rpartition("=")[2].strip()


@cache
def _parse(formula: str) -> tuple[ast.expr, frozenset[str]]:
    source = _SYMBOL.sub(lambda match: _keyword(match[0]), _right_side(formula))
    tree = ast.parse(source.translate(_PYTHON).translate(_BRACKETS), mode="eval").body
    names = {node.id for node in ast.walk(tree) if isinstance(node, ast.Name)}
    return tree, frozenset(names - _FUNCTIONS.keys() - {"π"})


def evaluate(formula: str, symbols: Mapping[str, float]) -> float:
    tree, names = _parse(formula)
    if names != symbols.keys():
        raise TypeError(f"{formula!r} takes {sorted(names)}, not {sorted(symbols)}")
    result = _reduce(tree, {"π": exact(math.pi)} | {name: exact(number) for name, number in symbols.items()})
    if not result.is_finite():
        raise ArithmeticError(formula)
    return float(result) + 0.0


_constant = cache(exact)


def _reduce(node: ast.expr, symbols: Mapping[str, Decimal]) -> Decimal:
    match node:
        case ast.Constant(value=int() | float() as number):
            return _constant(number)
        case ast.Name(id=name):
            return symbols[name]
        case ast.UnaryOp(op=ast.USub(), operand=operand):
            return -_reduce(operand, symbols)
        case ast.BinOp(left=left, op=op, right=right):
            return _OPERATORS[type(op)](_reduce(left, symbols), _reduce(right, symbols))
        case ast.Call(func=ast.Name(id=name), args=arguments):
            return _FUNCTIONS[name](*(_reduce(argument, symbols) for argument in arguments))
    raise TypeError(f"a formula cannot contain {ast.unparse(node)}")


@cache
def _pieces(formula: str) -> list[tuple[str, str]]:
    """The right-hand side cut at its symbols: each piece as printed, and the name that would supply it."""
    return [(piece, _keyword(piece)) for piece in re.split(f"({_SYMBOL.pattern})", _right_side(formula))]


def fill(formula: str, symbols: Mapping[str, float]) -> str:
    """The right-hand side with the numbers in place of the symbols."""
    return "".join(_in_place(symbols[name]) if name in symbols else piece for piece, name in _pieces(formula))


def _in_place(number: float) -> str:
    return f"({shown(number)})" if number < 0 else shown(number)
