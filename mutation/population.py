"""The places in the calculations from which a sample is drawn: all but wording, fields' limits and drawings' layout."""

import ast

from mutation import exhaustive, mutants
from mutation.mutants import PACKAGE
from mutation.operators import OPERATORS, ChangeFormula

GRAPHS = {"calculations/shared/stability/plots.py"}
ANNOTATING = {"length", "height", "guide", "label", "drawing", "_dimension", "_breadth"}
"""A MarkSheet's ways of setting out its page. What is painted on the hull, and what a dimension measures, stay in."""
WORDING = {"Text", "Reading", "note"}
LIMITS = {"gt", "ge", "lt", "le", "min_length", "max_length", "most"}
"""These keep absurd figures out. No rule sets them, so a test could only repeat them."""
TAKE_A_DEFAULT = {"optional", "deciding"}


def files_under(path):
    start = PACKAGE / path
    found = (str(each.relative_to(PACKAGE)) for each in ([start] if start.is_file() else start.glob("**/*.py")))
    return {file for file in found if file.startswith("calculations/")} - GRAPHS - set(exhaustive.FILES)


def places_in(file):
    every = mutants.places_in(file, [*OPERATORS, ChangeFormula()])
    return [place for place in every if not (_is_wording(place.node) or _is_a_limit(place) or _is_layout(place))]


def _is_wording(node):
    return any(_callee(each) in WORDING for each in _outwards(node))


def _is_a_limit(place):
    for node in _outwards(place.node):
        if node.type == "argument" and node.get_first_leaf().value in LIMITS:
            return True
    # A field such as measure("长度", "Length", 200) gives its limit without a keyword.
    match place.unit:
        case ast.AnnAssign(value=ast.Call(ast.Name(kind), [ast.Constant(str()), ast.Constant(str()), *_])):
            return kind not in TAKE_A_DEFAULT and place.node.type == "number" and place.node.parent.type == "arglist"
    return False


def _is_layout(place):
    if place.scope in {f"MarkSheet.{method}" for method in ANNOTATING}:
        return True
    for node in _outwards(place.node):
        if _callee(node) in ANNOTATING and node.get_first_leaf().value == "sheet":
            if _callee(node) not in ("length", "height"):
                return True
            measured = node.children[-1].children[1].children[:3]  # The first two arguments, and their comma.
            return place.node.start_pos >= measured[-1].end_pos
    return False


def _outwards(node):
    while node is not None:
        yield node
        node = node.parent


def _callee(node):
    if node.type == "atom_expr" and node.children[-1].children[0] == "(":
        return node.children[-2].get_last_leaf().value
    return None
