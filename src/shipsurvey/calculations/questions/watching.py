"""Which fields the rules read. That is how we know what applies to a vessel, without saying it a second time."""

from collections.abc import Callable
from functools import cache
from typing import Any

from pydantic import PrivateAttr

from shipsurvey.calculations.core import Section

Notice = Callable[[str], None]


def watch(section: Section, notice: Notice) -> None:
    """From now on, `notice` is given the path of each field that is read or tested, here and further in."""
    if not hasattr(type(section), "_is_watched"):
        object.__setattr__(section, "__class__", _watched(type(section)))
    assert section.__pydantic_private__ is not None
    section.__pydantic_private__["_notice"] = notice
    for _, inner in section.inner():
        watch(inner, notice)


@cache
def _watched(model: type[Section]) -> type[Section]:
    """A subclass, so that ordinary evaluations pay nothing for this."""
    fields = frozenset(model.model_fields)

    class Watched(model):  # type: ignore[valid-type, misc]
        _is_watched: bool = PrivateAttr(True)

        def __getattribute__(self, name: str) -> Any:
            if name in fields:
                self._tell(name)
            return object.__getattribute__(self, name)

        def has(self, *names: str) -> bool:
            for name in names:
                self._tell(name)
            return bool(super().has(*names))

        def _tell(self, name: str) -> None:
            private = self.__pydantic_private__
            private["_notice"](private["_path"] + name)

    return Watched
