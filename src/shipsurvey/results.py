"""What programs are given. One model is a command's JSON line, a route's answer, and its entry in /openapi.json."""

from typing import Annotated, Any, Generic, Self, TypeVar

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, PlainSerializer, SerializationInfo

from shipsurvey.text import Lang, Text

T = TypeVar("T")


def _in_the_callers_language(item: Any, info: SerializationInfo) -> Any:
    return item.into(info.context or "en") if isinstance(item, Text) else item


Worded = Annotated[
    Text,
    BeforeValidator(lambda item: Text.same(item) if isinstance(item, str) else item),
    PlainSerializer(_in_the_callers_language, return_type=str),
]
"""Words in both languages, which go out in one."""
Scalar = Annotated[Any, PlainSerializer(_in_the_callers_language, return_type=bool | int | float | str | None)]
"""A figure, a truth value or words."""
NumberIfAny = Annotated[int | None, BeforeValidator(lambda number: number or None)]


class Result(BaseModel):
    """Fields may be added, and are never removed or renamed."""

    model_config = ConfigDict(frozen=True, from_attributes=True, defer_build=True)

    @classmethod
    def of(cls, source: object, /, **fields: Any) -> Self:
        """Each field that is not given is the source's attribute of that name."""
        taken = {name: getattr(source, name) for name in cls.model_fields if name not in fields}
        return cls.model_validate(taken | fields)

    def into(self, lang: Lang) -> dict[str, Any]:
        return self.model_dump(context=lang)


class Listed(Result, Generic[T]):
    items: list[T]
    next: int | str | None = Field(description="Send it back as `page`, `before` or `after`. Null after the last page.")


class Done(Result):
    """A write with nothing to report."""


def whole(items: list[T]) -> Listed[T]:
    return Listed(items=items, next=None)
