"""What a person fills in. One model gives the command's options, the API's body and the page's form."""

import base64
import re
from collections.abc import Mapping
from pathlib import PurePosixPath
from typing import Annotated, Any, Literal, get_args, get_origin

from pydantic import (
    AfterValidator,
    BeforeValidator,
    ConfigDict,
    Field,
    StringConstraints,
    ValidationInfo,
    field_validator,
)
from pydantic.fields import FieldInfo

from shipsurvey.calculations.core.fields import choices_of, optional
from shipsurvey.errors import InputError
from shipsurvey.reading.fields import Kind, kind_of
from shipsurvey.reading.identifiers import half_width, plain
from shipsurvey.reading.structured import too_large
from shipsurvey.reading.validation import Invalid, Strict
from shipsurvey.text import Text

MAX_ATTACHMENT_BYTES = 20 * 2**20
MAX_FILES = 20
REQUIRED: Any = ...

_UNPRINTABLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")
_SIGNATURES = {
    rb"%PDF-": "application/pdf",
    rb"\xff\xd8\xff": "image/jpeg",
    rb"\x89PNG\r\n": "image/png",
    rb"RIFF....WEBP": "image/webp",
    rb"....ftyp(heic|heix|mif1)": "image/heic",
}
_ZIPPED = (".docx", ".xlsx", ".ofd")


def _prose(text: str) -> str:
    if _UNPRINTABLE.search(text):
        raise Invalid("不能含有控制字符", "control characters are not allowed")
    return text.replace("\r\n", "\n")


def _line(text: str) -> str:
    return " ".join(_prose(text).split())


Line = Annotated[str, StringConstraints(strip_whitespace=True, max_length=200), AfterValidator(_line)]
Name = Annotated[str, StringConstraints(strip_whitespace=True, min_length=1, max_length=200), AfterValidator(_line)]
Prose = Annotated[str, StringConstraints(strip_whitespace=True, max_length=2000), AfterValidator(_prose)]
Reasons = Annotated[
    str, StringConstraints(strip_whitespace=True, min_length=1, max_length=2000), AfterValidator(_prose)
]
HALF_WIDTH = BeforeValidator(half_width)
"""For a number or a code, which is the same however it was typed. Names and prose are kept as they are."""
Code = Annotated[Name, HALF_WIDTH]
CodeOrBlank = Annotated[Line, HALF_WIDTH]
Email = Annotated[
    str, StringConstraints(strip_whitespace=True, max_length=200, pattern=r"^([\w.+-]+@[\w.-]+)?$"), HALF_WIDTH
]
Number = Annotated[int, Field(ge=1, lt=2**31)]


def field(zh: str, en: str, default: Any = REQUIRED, *, choices: Mapping[str, Text] | None = None, **more: Any) -> Any:
    return optional(zh, en, default, choices=choices, **more)


class Form(Strict):
    model_config = ConfigDict(defer_build=False)  # FastAPI needs its models built.

    @field_validator("*", mode="before")
    @classmethod
    def _values_as_typed(cls, item: Any, info: ValidationInfo) -> Any:
        """Numbers, choices and truth values are read as in particulars: full-width, with a unit, or by their label."""
        name = info.field_name or ""
        kind = kind_of(cls, name)
        each = kind.inner or kind
        if not (each.members or each.types & {int, float, bool}):
            return item
        if kind.inner and isinstance(item, list):
            return [_typed(each, name, cls.model_fields[name], part) for part in item]
        return _typed(kind, name, cls.model_fields[name], item)


def _typed(kind: Kind, name: str, about: FieldInfo, item: object) -> object:
    # Digits alone are left to the model, which keeps every one of a long identifier.
    if not isinstance(item, str) or plain(item).isdecimal():
        return half_width(item)
    return kind.read(item, name, choices_of(about))


class Upload(Form):
    """A file. In JSON, its content is base64."""

    name: Name = field("文件名", "Name")
    content: bytes = field("文件内容", "Content")

    @field_validator("name")
    @classmethod
    def _without_folders(cls, name: str) -> str:
        return file_name(name)

    @field_validator("content", mode="before")
    @classmethod
    def _decoded(cls, content: object) -> object:
        return base64.b64decode(content, validate=True) if isinstance(content, str) else content

    def media_type(self) -> str:
        """Judged by the content, since a name can say anything."""
        if len(self.content) > MAX_ATTACHMENT_BYTES:
            raise too_large(self.name, MAX_ATTACHMENT_BYTES)
        suffix = PurePosixPath(self.name).suffix.lower()
        if self.content.startswith(b"PK\x03\x04") and suffix in _ZIPPED:
            return "application/zip"
        for signature, media_type in _SIGNATURES.items():
            if re.match(signature, self.content, re.DOTALL):
                return media_type
        kinds = "PDF, JPEG, PNG, WebP, HEIC, docx, xlsx, OFD"
        raise InputError(f"{self.name}：附件只能是 {kinds}", f"{self.name}: an attachment must be one of {kinds}")


Uploads = Annotated[list[Upload], Field(max_length=MAX_FILES)]


def file_name(path: str) -> str:
    return PurePosixPath(path.replace("\\", "/")).name or "file"


def literals_of(annotation: Any) -> list[Any]:
    """The values that a type allows, through any unions and lists."""
    if get_origin(annotation) is Literal:
        return list(get_args(annotation))
    return [value for argument in get_args(annotation) for value in literals_of(argument)]


def mentions(annotation: Any, kind: type) -> bool:
    """Whether a field's type is this one, or is built from it."""
    return kind in (annotation, get_origin(annotation)) or any(mentions(each, kind) for each in get_args(annotation))
