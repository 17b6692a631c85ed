"""Trying mutants, each in a fork of this process. No source file is ever changed."""

import gc
import os
import signal
import sys
from collections import defaultdict
from importlib.machinery import SourceFileLoader
from pathlib import Path
from types import CodeType, FunctionType

import pytest

ROOT = Path(__file__).parent.parent
# Examples alone: a kill must not hang on a random draw, a database or the outside reference material.
TESTS = [
    *(path for path in sorted(ROOT.glob("tests/domain/test_*.py")) if path.name != "test_properties.py"),
    ROOT / "tests/calculations/test_gate.py",
]
OPTIONS = ["--quiet", "--exitfirst", "--capture=no", "--noconftest", "--disable-plugin-autoload", "-pno:cacheprovider"]
CPU_SECONDS = 20
"""A mutant that runs for longer is in an endless loop, and counts as killed."""


def survivors(mutants):
    # These come first, while nothing of the package has been imported.
    found = [mutant for mutant in mutants if mutant.acts_on_import and _in_fork(_import_and_test, mutant)]
    bodies = _Bodies([mutant for mutant in mutants if not mutant.acts_on_import])
    if pytest.main([*OPTIONS, *map(str, TESTS)], plugins=[bodies]) != pytest.ExitCode.OK:
        sys.exit("The tests must pass before anything is mutated.")
    return found + bodies.survivors


def _in_fork(trial, *arguments):
    """Whether the trial ran to its end. The first test to fail ends it."""
    if pid := os.fork():
        status = os.waitstatus_to_exitcode(os.waitpid(pid, 0)[1])
        if status not in (0, _FailFast.STATUS, -signal.SIGPROF):
            sys.exit(f"A trial broke down with status {status}: {arguments[0].change}")
        return status == 0
    try:
        signal.setitimer(signal.ITIMER_PROF, CPU_SECONDS)
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.__stdout__.fileno())
        trial(*arguments)
        os._exit(0)
    finally:
        os._exit(1)


class _FailFast:
    """Leaves before pytest spends any time on describing the failure."""

    STATUS = 42

    @pytest.hookimpl(tryfirst=True)
    def pytest_runtest_makereport(self, call):
        if call.excinfo:
            os._exit(self.STATUS)

    def pytest_collectreport(self, report):
        if report.failed:
            os._exit(self.STATUS)


def _is_about(test_file, mutant):
    return test_file.stem == f"test_{mutant.path.parent.name if mutant.path.stem == '__init__' else mutant.path.stem}"


def _import_and_test(mutant):
    unmutated = SourceFileLoader.get_code

    def get_code(loader, name):
        if loader.path == str(mutant.path):
            return compile(mutant.whole_module(), loader.path, "exec")
        return unmutated(loader, name)

    SourceFileLoader.get_code = get_code
    for own in (True, False):
        if files := [str(file) for file in TESTS if _is_about(file, mutant) == own]:
            pytest.main([*OPTIONS, *files], plugins=[_FailFast()])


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
        session.config.pluginmanager.register(_FailFast())
        gc.freeze()  # Or each fork would copy the whole heap on its first collection.
        self.survivors = [mutant for mutant in self.mutants if _in_fork(self._swap_and_test, mutant)]
        return finished

    def _swap_and_test(self, mutant):
        path = str(mutant.path)
        compiled = compile(mutant.source, path, "exec").co_consts
        self.functions[path, mutant.scope].__code__ = [each for each in compiled if isinstance(each, CodeType)][-1]
        self._forget(path)
        tests = set().union(*(self.tests_at[path, line] for line in mutant.lines))
        for test in sorted(tests, key=lambda test: (not _is_about(test.path, mutant), test.nodeid)):
            test.ihook.pytest_runtest_protocol(item=test, nextitem=None)

    def _forget(self, path):
        """A cached answer would hide the code that gave it."""
        for cache in self.caches[path]:
            cache.cache_clear()
