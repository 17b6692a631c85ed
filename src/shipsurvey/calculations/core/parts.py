"""How an annotation such as `loading: Loading` becomes the instance of that subject."""

from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, Any, cast, get_type_hints

if TYPE_CHECKING:
    from shipsurvey.calculations.core.subject import Subject

INCLUDED = object()


def included() -> Any:
    """Marks a part that belongs to the subject which names it: `loading: Loading = included()`.

    That subject, the whole, has an instance of its own, and reports the part's results as its own. The part works on
    the whole's section and row. When it names a subject that the whole includes too, it gets the whole's instance.
    """
    return INCLUDED


@dataclass
class Part:
    """Stands in the class for one annotation, and finds the instance when it is first read."""

    owner: type["Subject"]
    name: str
    annotation: type["Subject"] | str
    is_included: bool

    @cached_property
    def subject(self) -> type["Subject"]:
        """Resolved late, so that an annotation in quotes may name a class further down its file."""
        if isinstance(self.annotation, str):
            return cast(type["Subject"], get_type_hints(self.owner)[self.name])
        return self.annotation

    def __get__(self, naming: "Subject | None", owner: type) -> Any:
        if naming is None:
            return self
        found = naming.include(self.subject) if self.is_included else naming.other(self.subject)
        vars(naming)[self.name] = found
        return found
