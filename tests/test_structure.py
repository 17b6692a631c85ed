"""What import-linter's contracts cannot say."""

import ast
from graphlib import CycleError, TopologicalSorter

import grimp
import pytest

from tests.support import ROOT

PACKAGE = ROOT / "src/shipsurvey"


def test_no_module_imports_itself_by_way_of_others():
    graph = grimp.build_graph("shipsurvey", exclude_type_checking_imports=True, cache_dir=None)
    imports = {module: graph.find_modules_directly_imported_by(module) for module in graph.modules}
    try:
        TopologicalSorter(imports).prepare()
    except CycleError as error:
        pytest.fail(" imports ".join(reversed(error.args[1])))


def test_outside_persistence_a_connection_is_only_handed_on():
    """`work.connection.exec_driver_sql(...)` would need no import."""
    uses = [
        f"{path.relative_to(PACKAGE)}:{node.lineno}"
        for layer in ("cli", "web", "scheduler", "services")
        for path in (PACKAGE / layer).rglob("*.py")
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8")))
        if isinstance(node, ast.Attribute) and ast.unparse(node.value).endswith("connection")
    ]
    assert uses == []
