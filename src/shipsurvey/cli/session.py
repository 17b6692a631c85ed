"""Opening the register for a command."""

import os
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING, BinaryIO

from shipsurvey.errors import InputError

if TYPE_CHECKING:
    from shipsurvey.services.work import Register, Work


@cache
def register() -> "Register":
    import atexit

    from shipsurvey.services import opening

    opened = opening.from_environment()
    atexit.register(opened.close)
    return opened


@contextmanager
def work(login: str | None = None, *, snapshot: bool = False) -> Iterator["Work"]:
    with register().work(snapshot=snapshot) as opened:
        if login:
            from shipsurvey.services.people import accounts

            opened.actor = accounts.actor_named(opened, login)
        yield opened


@contextmanager
def writing(path: Path) -> Iterator[BinaryIO]:
    """The file appears whole or not at all."""
    draft = path.with_name(f".{path.name}.{os.getpid()}")
    try:
        try:
            with draft.open("wb") as file:
                yield file
            draft.replace(path)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        raise InputError(f"无法写入 {path}：{error.strerror}", f"cannot write {path}: {error.strerror}") from None


def save(path: Path, content: bytes, *, parents: bool = False) -> None:
    if parents:
        with suppress(OSError):  # Writing the file says what is wrong.
            path.parent.mkdir(parents=True, exist_ok=True)
    with writing(path) as file:
        file.write(content)
