"""The ways in which code is broken: a selection of Cosmic Ray's operators, and five of our own."""

import re
from decimal import Decimal

import parso
from cosmic_ray.operators.operator import Operator
from cosmic_ray.operators.provider import OperatorProvider

# Each comparison has its boundary moved, and is negated. Most other swaps, such as + for **, would only raise.
_COMPARISONS = "Lt_LtE Lt_GtE LtE_Lt LtE_Gt Gt_GtE Gt_LtE GtE_Gt GtE_Lt Eq_NotEq NotEq_Eq Is_IsNot IsNot_Is"
_ARITHMETIC = "Add_Sub Sub_Add Mul_Div Div_Mul BitAnd_BitOr"
_STOCK = [
    *(f"ReplaceComparisonOperator_{swap}" for swap in _COMPARISONS.split()),
    *(f"ReplaceBinaryOperator_{swap}" for swap in _ARITHMETIC.split()),
    *("ReplaceUnaryOperator_Delete_Not", "ReplaceUnaryOperator_Delete_USub", "NumberReplacer"),
    *("ReplaceTrueWithFalse", "ReplaceFalseWithTrue", "ReplaceAndWithOr", "ReplaceOrWithAnd"),
    *("ReplaceBreakWithContinue", "ReplaceContinueWithBreak", "ZeroIterationForLoop"),
]


class _OncePerNode(Operator):
    def mutation_positions(self, node):
        if self.fits(node):
            yield node.start_pos, node.end_pos

    @classmethod
    def examples(cls):
        return ()


class SwapName(_OncePerNode):
    """The earliest for the latest, any for all, and a date that is out by one day."""

    CALLS = {"min": "max", "max": "min", "any": "all", "all": "any"}

    def fits(self, node):
        if node.type != "name" or node.is_definition():
            return False
        return node.value == "DAY" or (node.value in self.CALLS and node.get_next_leaf() == "(")

    def mutate(self, node, index):
        node.value = self.CALLS.get(node.value, "(0 * DAY)")
        return node


class NegateCondition(_OncePerNode):
    """Cosmic Ray's own misses `elif` and comprehensions, and cannot negate `:=`. Comparisons are negated already."""

    def fits(self, node):
        return node.get_previous_sibling() in ("if", "elif", "while") and node.type not in ("comparison", "not_test")

    def mutate(self, node, index):
        return parso.parse(f" not ({node.get_code(include_prefix=False)})")


class NegateMembership(_OncePerNode):
    def fits(self, node):
        return node.type in ("keyword", "comp_op") and node.parent.type == "comparison" and _words(node)[-1] == "in"

    def mutate(self, node, index):
        return parso.parse(" not in" if _words(node) == ["in"] else " in")


class DropStatement(_OncePerNode):
    """One that has an effect: a call, a refusal, a yield, or a change to something that exists already."""

    def fits(self, node):
        if node.parent is None or node.parent.type != "simple_stmt" or not node.search_ancestor("funcdef"):
            return False
        if node.type == "expr_stmt":
            return node.children[1].type == "operator" and (node.children[1] != "=" or not _binds_a_name(node))
        return node.type in ("atom_expr", "raise_stmt", "yield_expr", "del_stmt")

    def mutate(self, node, index):
        first = node.get_first_leaf()
        return parso.python.tree.Keyword(f"pass  # {' '.join(_words(node))[:70]}", first.start_pos, first.prefix)


class ChangeFormula(Operator):
    """The calculations evaluate formulae such as "t = 5.5 × S + 2.5", so the figures and signs in these are code."""

    IS_FORMULA = re.compile(r"\S+ = |.* × ")
    IS_PROSE = re.compile(r"[一-鿿]|[a-z]{2} [a-z]{2}")
    PIECE = re.compile(r"(?<![\w.])\d+(?:\.\d+)?|[+−×/]|\b(?:min|max)\b")
    SWAPS = {"+": "−", "−": "+", "×": "/", "/": "×", "min": "max", "max": "min"}

    def mutation_positions(self, node):
        for _ in self._pieces(node):
            yield node.start_pos, node.end_pos

    def mutate(self, node, index):
        piece = self._pieces(node)[index]
        changed = self.SWAPS.get(piece[0]) or str(Decimal(piece[0]) + 1)
        node.value = node.value[: piece.start()] + changed + node.value[piece.end() :]
        return node

    def _pieces(self, node):
        if node.type not in ("string", "fstring_string") or node.parent.type in ("simple_stmt", "fstring_format_spec"):
            return []
        whole = (node if node.type == "string" else node.parent).get_code(include_prefix=False)
        if not self.IS_FORMULA.match(whole) or self.IS_PROSE.search(re.sub(r"\{.*?\}", "", whole)):
            return []
        return list(self.PIECE.finditer(node.value, node.value.rfind("=") + 1))

    @classmethod
    def examples(cls):
        return ()


def _words(node):
    return node.get_code(include_prefix=False).split()


def _binds_a_name(assignment):
    first = assignment.children[0].get_first_leaf()
    return first.type != "name" or first.is_definition()  # What is not a name opens a target such as (a, b).


OPERATORS = [
    *(OperatorProvider()[name]() for name in _STOCK),
    SwapName(),
    NegateCondition(),
    NegateMembership(),
    DropStatement(),
]
