"""A trial runs in a fork of this process, so no source file is ever changed."""

import os
import signal
import sys
from importlib.machinery import SourceFileLoader
from pathlib import Path

import pytest

ROOT = Path(__file__).parent.parent
OPTIONS = ["--quiet", "--exitfirst", "--capture=no", "--disable-plugin-autoload", "-pno:cacheprovider"]
CPU_SECONDS = 20
"""A mutant that runs for longer is in an endless loop, and counts as killed."""


def import_instead(sources):
    """From here on, the module at each of these paths is compiled from the text or tree that is given for it."""
    unchanged = SourceFileLoader.get_code

    def get_code(loader, name):
        if loader.path in sources:
            return compile(sources[loader.path], loader.path, "exec")
        return unchanged(loader, name)

    SourceFileLoader.get_code = get_code


def survives(trial, mutant, *arguments, seconds=CPU_SECONDS):
    """Whether the trial ran to its end. The first test to fail ends it."""
    if pid := os.fork():
        status = os.waitstatus_to_exitcode(os.waitpid(pid, 0)[1])
        if status not in (0, FailFast.STATUS, -signal.SIGPROF):
            sys.exit(f"A trial broke down with status {status}: {mutant.change}")
        return status == 0
    try:
        signal.setitimer(signal.ITIMER_PROF, seconds)
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.__stdout__.fileno())
        trial(mutant, *arguments)
        os._exit(0)
    finally:
        os._exit(1)


class FailFast:
    """Leaves before pytest spends any time on describing the failure."""

    STATUS = 42

    @pytest.hookimpl(tryfirst=True)
    def pytest_runtest_makereport(self, call):
        if call.excinfo:
            os._exit(self.STATUS)

    def pytest_collectreport(self, report):
        if report.failed:
            os._exit(self.STATUS)
