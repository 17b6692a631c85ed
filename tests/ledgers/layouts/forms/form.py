"""A form is one habit of an office. Each changes a draft without knowing which others will."""

from collections.abc import Callable
from dataclasses import dataclass

WITH_SHEETS = ("xlsx", "xls", "ods", "xml")
WITH_STYLES = (*WITH_SHEETS, "html")


@dataclass(frozen=True)
class Form:
    shape: Callable
    plain: bool
    """It has one meaning, so it must load without a question."""
    takes: frozenset[str]
    """Two forms that take the same thing are not mixed."""
    kinds: tuple[str, ...] | None
    """The kinds of file that can hold it, if not all."""
    chinese: bool
    """It writes Chinese words."""

    @property
    def name(self):
        return self.shape.__name__


def form(*takes, plain=True, kinds=None, chinese=True):
    return lambda shape: Form(shape, plain, frozenset(takes), kinds, chinese)


def forms_in(*modules):
    """In the order in which they are written, which is the order in which they are applied."""
    return [each for module in modules for each in vars(module).values() if isinstance(each, Form)]
