"""Which tests reach each sampled mutant, and in what order it should meet them.

The tests run once, with a probe before each statement that matters. Tracing every line would take three times as long.
"""

import ast
import builtins
import inspect
import re
import sys
import time
from collections import defaultdict
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass
from functools import cache
from importlib import import_module
from multiprocessing import get_context
from pathlib import Path

import pytest
from hypothesis import settings

from mutation import forks
from mutation.forks import ROOT
from mutation.mutants import PACKAGE
from tests.support import needs_shared

FOLDER = ROOT / "tests/calculations"
SOURCES = sorted(PACKAGE.glob("calculations/**/*.py"))
# The spoiling of examples would notice a change without knowing the right value.
TESTS = [*sorted(set(FOLDER.glob("**/test_*.py")) - set(FOLDER.glob("spoiling/*"))), ROOT / "tests/test_cases.py"]
OPTIONS = [*forks.OPTIONS, f"--confcutdir={FOLDER}", f"--rootdir={ROOT}"]
SERVERS = {"cluster", "new_database", "office", "browser"}
FUZZING = re.compile(r"never_crash|or_a_clear_error")
"""These tests are slow, and accept any verdict."""
ON_IMPORT = "import"
AT_A_GLANCE = 0.003
"""A test that takes fewer seconds evaluates no rulebook, so it may be one that reads a table."""

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=60, database=None)
settings.load_profile("seeded")


@dataclass(frozen=True)
class Test:
    name: str
    file: Path
    seconds: float
    text: str
    """Its name and its source, in which it may name what it tests."""


def tests_for(mutants):
    probes = [_probes_for(mutant) for mutant in mutants]
    files = [file for file in TESTS if any(_may_test(file, mutant.path) for mutant in mutants)]
    with ProcessPoolExecutor(1, get_context("fork")) as elsewhere:  # This process must not import the calculations.
        tests, reached = elsewhere.submit(_run_with_probes, files, set().union(*probes)).result()
    return [
        _in_order(mutant, tests, set().union(*(reached[probe] for probe in own)))
        for mutant, own in zip(mutants, probes, strict=True)
    ]


@cache
def book_of(path):
    found = re.search(r"/rulebooks/(\w+)/", str(path))
    return found[1] if found else ""


@cache
def _may_test(test_file, path):
    """No rulebook imports another."""
    book, tested = book_of(path), book_of(test_file)
    if not book:
        return True
    if tested:
        return tested == book
    return test_file.parent in (FOLDER, FOLDER.parent) or book in test_file.name + _text(test_file)


def _in_order(mutant, tests, reaching):
    """Those that read its table themselves, then those that reach it, and then any that may share their results."""
    constants = {name for name in _bearers(mutant) if name.isupper()} if mutant.acts_on_import else set()
    names, topic = _names(mutant), set(re.findall(r"[a-z]+", mutant.file)) - {"calculations", "py"}
    files = {test.file for test in tests if test.name in reaching or test.file in reaching}
    if mutant.acts_on_import or ON_IMPORT in reaching:
        files |= {test.file for test in tests if _may_test(test.file, mutant.path)}

    def tier(test):
        if constants & _words(test.text):
            return 0
        if test.name in reaching:
            return 2 if any(name in test.text for name in names) else 3
        return 1 if constants & _words(_text(test.file)) and test.seconds < AT_A_GLANCE else 4

    def rank(test):
        nearness = sum(word in test.file.stem for word in topic) + (book_of(test.file) == book_of(mutant.path))
        return tier(test), -nearness, test.file, test.seconds

    return sorted((test for test in tests if test.file in files), key=rank)


# Where the probes go


def _probes_for(mutant):
    """A constant or a field is reached wherever a function reads it, directly or through other constants."""
    if not mutant.acts_on_import:
        return {(mutant.path, mutant.statement.lineno)}
    readers = _reading(_bearers(mutant), book_of(mutant.path))
    return {(path, statement.lineno) for path, statement, in_function in readers if in_function}


def _bearers(mutant):
    """The names of a constant, and of the constants that are built from it."""
    names, pending = set(), _names(mutant)
    while pending:
        names |= pending
        readers = _reading(pending, book_of(mutant.path))
        pending = {name for _, statement, in_function in readers if not in_function for name in _bound(statement)}
        pending -= names
    return names


def _reading(names, book):
    paths = (path for path in SOURCES if not book or book_of(path) == book)
    return [(path, *each) for path in paths for name in names for each in _readers(path)[name]]


def _names(mutant):
    return _bound(mutant.unit) or {mutant.scope.rpartition(".")[2]}


def _bound(statement):
    targets = statement.targets if isinstance(statement, ast.Assign) else [getattr(statement, "target", ast.Pass())]
    return {node.id for target in targets for node in ast.walk(target) if isinstance(node, ast.Name)}


@cache
def _readers(path):
    """For each name, the innermost statements that read it, and whether each is in a function."""
    found = defaultdict(list)

    def visit(node, statement, in_function):
        if isinstance(node, ast.Name | ast.Attribute) and isinstance(node.ctx, ast.Load):
            found[node.id if isinstance(node, ast.Name) else node.attr].append((statement, in_function))
        for child in ast.iter_child_nodes(node):
            if isinstance(child, ast.stmt):
                visit(child, child, in_function or isinstance(node, ast.FunctionDef))
            else:
                visit(child, statement, in_function)

    visit(ast.parse(_text(path)), None, False)
    return found


@cache
def _text(path):
    return path.read_text()


@cache
def _words(text):
    return set(re.findall(r"\w+", text))


# The one run


def _run_with_probes(files, probes):
    watch = _Watch()
    paths = sorted({path for path, _ in probes})
    forks.import_instead({str(path): _Probed(path, probes).visit(ast.parse(_text(path))) for path in paths})
    builtins.probe_reached = watch.note
    for path in paths:
        import_module(".".join(path.relative_to(PACKAGE.parent).with_suffix("").parts).removesuffix(".__init__"))
    if pytest.main([*OPTIONS, "--quiet", *map(str, files)], plugins=[watch]) != pytest.ExitCode.OK:
        sys.exit("The tests must pass before anything is mutated.")
    sys.stdout.flush()
    return watch.tests, defaultdict(set, {(Path(path), line): by for (path, line), by in watch.reached.items()})


class _Probed(ast.NodeTransformer):
    def __init__(self, path, probes):
        self.path, self.probes = path, probes

    def visit(self, node):
        self.generic_visit(node)
        if not (isinstance(node, ast.stmt) and (self.path, node.lineno) in self.probes):
            return node
        return [ast.parse(f"probe_reached({str(self.path)!r}, {node.lineno})").body[0], node]


class _Watch:
    """Notes what reaches each probe: a test, a file of tests as it is collected, or the import of the package."""

    def __init__(self):
        self.tests, self.reached, self.running = [], defaultdict(set), ON_IMPORT

    def note(self, path, line):
        self.reached[path, line].add(self.running)

    def pytest_collectstart(self, collector):
        self.running = collector.path

    def pytest_collection_modifyitems(self, items):
        items[:] = [item for item in items if _counts(item)]

    @pytest.hookimpl(wrapper=True)
    def pytest_runtest_protocol(self, item):
        self.running, start = item.nodeid, time.process_time()
        result = yield
        seconds = time.process_time() - start
        self.tests.append(Test(item.nodeid, item.path, seconds, item.name + _source(item.function)))
        return result


def _counts(item):
    needs_more = SERVERS & set(item.fixturenames) or needs_shared.mark in item.iter_markers()
    return not (needs_more or FUZZING.search(item.originalname))


_source = cache(inspect.getsource)
