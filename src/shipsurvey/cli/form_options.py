"""Give a command an option for each field of a form, so that the two cannot drift apart."""

import inspect
import sys
from collections.abc import Callable, Collection
from datetime import date
from pathlib import Path
from typing import Annotated, Any

import typer
from pydantic import SecretStr
from pydantic.fields import FieldInfo

from shipsurvey.errors import InputError
from shipsurvey.reading.structured import read_bytes
from shipsurvey.reading.validation import M, validate
from shipsurvey.services.forms import MAX_ATTACHMENT_BYTES, Form, Upload, literals_of, mentions

_SINGULAR = {"roles": "role", "checks": "check", "supplements": "supplement", "documents": "document", "files": "file"}


def with_options(
    form: type[Form], skip: Collection[str] = (), *, prompt: bool = False, all_optional: bool = False
) -> Callable[[Callable[..., Any]], Callable[..., Any]]:
    """The command takes the options as keyword arguments, to hand to `filled`. `skip` hides fields or its own."""

    def decorate(run: Callable[..., Any]) -> Callable[..., Any]:
        own = [p for p in inspect.signature(run).parameters.values() if p.kind != p.VAR_KEYWORD and p.name not in skip]
        fields = {name: field for name, field in form.model_fields.items() if name not in skip}
        added = [
            _parameter(name, field, field.is_required() and not all_optional, prompt) for name, field in fields.items()
        ]
        arguments = [each for each in own if each.kind != each.KEYWORD_ONLY]
        parameters = [*arguments, *added, *own[len(arguments) :]]
        vars(run)["__signature__"] = inspect.Signature(parameters)
        run.__annotations__ = {each.name: each.annotation for each in parameters}
        return run

    return decorate


def _parameter(name: str, field: FieldInfo, required: bool, prompt: bool) -> inspect.Parameter:
    flag, words, choices = (
        f"--{_SINGULAR.get(name, name).replace('_', '-')}",
        field.title,
        literals_of(field.annotation),
    )
    words = f"{words}: {', '.join(choices)}." if choices else f"{words}."
    kind: Any
    if name == "documents":
        words = "A document handed in, by its name in the regime; `all` for every required one, on paper."
        kind, option = list[str] | None, typer.Option(flag, metavar="NAME[=FILE]", help=words)
    elif mentions(field.annotation, SecretStr):
        kind, option = bool | None, typer.Option(f"{flag}-stdin", help=f"{words} Read it from standard input.")
    elif mentions(field.annotation, bool):
        flags = flag if field.default is False else f"{flag}/--no-{flag[2:]}"
        kind, option = bool | None, typer.Option(flags, help=words)
    else:
        each = Path if mentions(field.annotation, Upload) else str
        kind = (list[each] if mentions(field.annotation, list) else each) | None  # type: ignore[valid-type]
        metavar = "DAY" if mentions(field.annotation, date) else None
        option = typer.Option(flag, help=words, metavar=metavar, prompt=(prompt and required and field.title) or False)
    default = inspect.Parameter.empty if required and not mentions(field.annotation, SecretStr) else None
    return inspect.Parameter(name, inspect.Parameter.KEYWORD_ONLY, default=default, annotation=Annotated[kind, option])


def filled(form: type[M], given: dict[str, Any], **more: Any) -> M:
    values = {}
    for name, item in given.items():
        field = form.model_fields[name]
        if mentions(field.annotation, SecretStr):
            item = secret(name) if item or field.is_required() else None
        elif name == "documents":
            item = named_files(item or [])
        elif isinstance(item, Path):
            item = upload(item)
        elif item and mentions(field.annotation, Upload):
            item = [upload(path) for path in item]
        if item is not None:
            values[name] = item
    return validate(form, values | more)


def secret(name: str) -> str:
    """Never an argument, which other users of the machine could read."""
    if sys.stdin.isatty():
        return str(typer.prompt(name.capitalize(), hide_input=True, confirmation_prompt=name == "password"))
    return sys.stdin.readline().rstrip("\r\n")


def upload(path: Path) -> Upload:
    return validate(Upload, {"name": path.name, "content": read_bytes(path, MAX_ATTACHMENT_BYTES)})


def named_files(items: list[str]) -> dict[str, list[Upload]]:
    found: dict[str, list[Upload]] = {}
    for name, _, path in (item.partition("=") for item in items):
        found.setdefault(name, []).extend([upload(Path(path))] if path else [])
    return found


def pairs(items: list[str] | None, option: str) -> dict[str, str]:
    if stray := next((item for item in items or () if "=" not in item), None):
        raise InputError(f"{option}：{stray} 中缺少 =", f"{option}: {stray} needs an = and a value")
    return dict(item.split("=", 1) for item in items or ())
