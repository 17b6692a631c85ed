"""The errors that users see. Anything else that escapes is a defect."""

from collections.abc import Sequence
from dataclasses import dataclass

from shipsurvey.text import Lang, Text


def cited(clause: str) -> Text:
    """A clause is a number, the same in both languages, except in the regime that has none of its own."""
    return Text("船级检验周期", clause) if clause == "class cycle" else Text.same(clause)


class ShipsurveyError(Exception):
    def __init__(self, zh: str, en: str, *, clause: str = "") -> None:
        super().__init__(zh, en)
        self.text = Text(zh, en)
        self.clause = clause

    def into(self, lang: Lang) -> str:
        if not self.clause:
            return self.text.into(lang)
        return Text("{}（条款 {}）", "{} (clause {})").format(self.text, cited(self.clause)).into(lang)

    def __str__(self) -> str:
        return self.into("en")


@dataclass(frozen=True)
class Problem:
    """What is wrong with one field, in words that can stand beside it."""

    location: tuple[str | int, ...]
    """Keys, and rows counted from 0."""
    text: Text

    @property
    def path(self) -> str:
        """Such as freeboard.sills[2].height_mm, with rows counted from 1."""
        return "".join(f"[{part + 1}]" if isinstance(part, int) else f".{part}" for part in self.location).lstrip(".")


class InputError(ShipsurveyError):
    """A file, field or argument cannot be used."""

    problems: Sequence[Problem] = ()
    """Each field's own, where a model has found them."""


class TooLarge(InputError):
    """A limit of size has been passed."""


class NotFound(InputError):
    """No such record, or none that the caller may know of."""


class Refused(ShipsurveyError):
    """The rules do not allow this step now."""


class Forbidden(ShipsurveyError):
    """The caller's role or office does not allow this step."""


class SignInNeeded(Forbidden):
    """The caller has not shown who they are."""


class Unavailable(ShipsurveyError):
    """The database or another part of the installation cannot be used."""


class TooMany(ShipsurveyError):
    """A limit of rate has been passed."""

    def __init__(self, zh: str, en: str, wait_seconds: int) -> None:
        super().__init__(zh, en)
        self.wait_seconds = wait_seconds
