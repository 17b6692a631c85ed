"""Every mutant of a file."""

import ast
import textwrap
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from cosmic_ray.ast import ast_nodes, get_ast
from cosmic_ray.mutating import mutate_code
from cosmic_ray.operators.operator import Operator
from parso.tree import NodeOrLeaf

from mutation.operators import OPERATORS

PACKAGE = Path(__file__).parent.parent / "src" / "shipsurvey"


@dataclass(frozen=True)
class Mutant:
    file: str
    """Within the package."""
    scope: str
    """The function, or else the class or module, that it is in."""
    unit: ast.stmt
    """The function, or the statement outside any, as it was."""
    source: str
    """That unit, mutated."""
    change: str
    """The line that differs. With the file and the scope it names the mutant, whatever moves around it."""
    line: int

    @cached_property
    def statement(self):
        statements = (node for node in ast.walk(self.unit) if isinstance(node, ast.stmt))
        return [node for node in statements if node.lineno <= self.line <= node.end_lineno][-1]

    @property
    def path(self):
        return PACKAGE / self.file

    @property
    def acts_on_import(self):
        """A constant, a field or a default argument, as against a function's body."""
        return self.statement is self.unit

    @property
    def lines(self):
        return range(self.statement.lineno, self.statement.end_lineno + 1)

    def whole_module(self):
        lines = self.path.read_text().splitlines(keepends=True)
        lines[self.unit.lineno - 1 : self.unit.end_lineno] = [textwrap.indent(self.source, " " * self.unit.col_offset)]
        return "".join(lines)


@dataclass(frozen=True)
class Place:
    """Where one operator can make one mutant. Finding a place costs far less than making its mutant."""

    file: str
    scope: str
    unit: ast.stmt
    original: str
    node: NodeOrLeaf
    operator: Operator
    occurrence: int

    def mutant(self):
        source = mutate_code(self.original, self.operator, self.occurrence)
        pairs = enumerate(zip(self.original.splitlines(), source.splitlines(), strict=False))
        offset, change = next((n, new) for n, (old, new) in pairs if old != new)
        line = self.unit.lineno + offset
        return Mutant(self.file, self.scope, self.unit, source, " ".join(change.split()), line)


def places_in(file, operators=OPERATORS):
    text = (PACKAGE / file).read_text()
    lines = text.splitlines(keepends=True)
    for scope, unit in _units(ast.parse(text).body):
        original = textwrap.dedent("".join(lines[unit.lineno - 1 : unit.end_lineno]))
        nodes = list(ast_nodes(get_ast(original)))
        for operator in operators:
            found = (node for node in nodes for _ in operator.mutation_positions(node))
            for occurrence, node in enumerate(found):
                # Cosmic Ray takes a signature's bare * for a product.
                if node.parent.type != "parameters" and not node.search_ancestor("assert_stmt"):
                    yield Place(file, scope, unit, original, node, operator, occurrence)


def _units(body, owner=""):
    """Decorators are left out: they hold no rules."""
    for node in body:
        if isinstance(node, ast.ClassDef):
            yield from _units(node.body, node.name)
        elif isinstance(node, ast.FunctionDef):
            yield f"{owner}.{node.name}".lstrip("."), node
        elif isinstance(node, ast.Assign | ast.AnnAssign):
            yield owner or "module", node
