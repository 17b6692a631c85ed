"""Trying the lifecycle's mutants. They are many, so a function's code is swapped in a package that is imported once."""

import gc
import sys
from collections import defaultdict
from types import CodeType, FunctionType

import pytest

from mutation import forks
from mutation.forks import ROOT, FailFast, import_instead, survives

# Examples alone: a kill must not hang on a random draw, a database or the outside reference material.
TESTS = [
    *(path for path in sorted(ROOT.glob("tests/domain/test_*.py")) if path.name != "test_properties.py"),
    ROOT / "tests/calculations/test_gate.py",
]
OPTIONS = [*forks.OPTIONS, "--noconftest"]


def survivors(mutants):
    # These come first, while nothing of the package has been imported.
    found = [mutant for mutant in mutants if mutant.acts_on_import and survives(_import_and_test, mutant)]
    bodies = _Bodies([mutant for mutant in mutants if not mutant.acts_on_import])
    if pytest.main([*OPTIONS, *map(str, TESTS)], plugins=[bodies]) != pytest.ExitCode.OK:
        sys.exit("The tests must pass before anything is mutated.")
    return found + bodies.survivors


def _is_about(test_file, mutant):
    return test_file.stem == f"test_{mutant.path.parent.name if mutant.path.stem == '__init__' else mutant.path.stem}"


def _import_and_test(mutant):
    import_instead({str(mutant.path): mutant.whole_module()})
    for own in (True, False):
        if files := [str(file) for file in TESTS if _is_about(file, mutant) == own]:
            pytest.main([*OPTIONS, *files], plugins=[FailFast()])


class _Bodies:
    """Runs the tests once to see which lines each reaches. Then each mutant meets only those that reach it."""

    def __init__(self, mutants):
        self.mutants, self.survivors = mutants, []
        self.paths = {str(mutant.path) for mutant in mutants}
        self.tests_at = defaultdict(set)

    def pytest_collection_finish(self):
        self.functions, self.caches = {}, defaultdict(list)
        for each in gc.get_objects():
            if type(each) is FunctionType and each.__code__.co_filename in self.paths:
                self.functions[each.__code__.co_filename, each.__qualname__] = each
        for module in list(sys.modules.values()):
            if (path := vars(module).get("__file__")) in self.paths:
                self.caches[path] = [each for each in vars(module).values() if hasattr(each, "cache_clear")]

    @pytest.hookimpl(wrapper=True)
    def pytest_runtest_call(self, item):
        def note(frame, *_):
            if frame.f_code.co_filename not in self.paths:
                return None
            self.tests_at[frame.f_code.co_filename, frame.f_lineno].add(item)
            return note

        for path in self.paths:
            self._forget(path)
        sys.settrace(note)
        try:
            return (yield)
        finally:
            sys.settrace(None)

    @pytest.hookimpl(wrapper=True)
    def pytest_runtestloop(self, session):
        finished = yield
        session.config.pluginmanager.unregister(self)
        session.config.pluginmanager.register(FailFast())
        gc.freeze()  # Or each fork would copy the whole heap on its first collection.
        self.survivors = [mutant for mutant in self.mutants if survives(self._swap_and_test, mutant)]
        return finished

    def _swap_and_test(self, mutant):
        path = str(mutant.path)
        tests = set().union(*(self.tests_at[path, line] for line in mutant.lines))
        if not tests:  # Its module may not even have been imported.
            return
        compiled = compile(mutant.source, path, "exec").co_consts
        self.functions[path, mutant.scope].__code__ = [each for each in compiled if isinstance(each, CodeType)][-1]
        self._forget(path)
        for test in sorted(tests, key=lambda test: (not _is_about(test.path, mutant), test.nodeid)):
            test.ihook.pytest_runtest_protocol(item=test, nextitem=None)

    def _forget(self, path):
        """A cached answer would hide the code that gave it."""
        for cache in self.caches[path]:
            cache.cache_clear()
