"""Every mutant of a file."""

import ast
import textwrap
from dataclasses import dataclass
from pathlib import Path

from cosmic_ray.ast import ast_nodes, get_ast
from cosmic_ray.mutating import mutate_code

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
    statement: ast.stmt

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


def of_file(file):
    text = (PACKAGE / file).read_text()
    lines = text.splitlines(keepends=True)
    for scope, unit in _units(ast.parse(text).body):
        original = textwrap.dedent("".join(lines[unit.lineno - 1 : unit.end_lineno]))
        for source in _mutations(original):
            pairs = enumerate(zip(original.splitlines(), source.splitlines(), strict=False))
            offset, change = next((n, new) for n, (old, new) in pairs if old != new)
            statement = _statement_at(unit, unit.lineno + offset)
            if not isinstance(statement, ast.Assert):
                yield Mutant(file, scope, unit, source, " ".join(change.split()), statement)


def _units(body, owner=""):
    """Decorators are left out: they hold no rules."""
    for node in body:
        if isinstance(node, ast.ClassDef):
            yield from _units(node.body, node.name)
        elif isinstance(node, ast.FunctionDef):
            yield f"{owner}.{node.name}".lstrip("."), node
        elif isinstance(node, ast.Assign | ast.AnnAssign):
            yield owner or "module", node


def _mutations(source):
    nodes = list(ast_nodes(get_ast(source)))
    for operator in OPERATORS:
        places = (node for node in nodes for _ in operator.mutation_positions(node))
        for occurrence, node in enumerate(places):
            if node.parent.type != "parameters":  # Cosmic Ray takes a signature's bare * for a product.
                yield mutate_code(source, operator, occurrence)


def _statement_at(unit, line):
    around = [node for node in ast.walk(unit) if isinstance(node, ast.stmt) and node.lineno <= line <= node.end_lineno]
    return around[-1]
