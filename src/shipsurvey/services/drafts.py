"""Forms that are partly filled in. A draft is its author's alone, and a newer one is never overwritten unasked."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import datetime
from typing import Annotated, Any

from pydantic import Field, StringConstraints

from shipsurvey import calculations
from shipsurvey.errors import InputError, Refused
from shipsurvey.persistence import blobs, drafts
from shipsurvey.persistence.drafts import Key, StoredDraft
from shipsurvey.reading import structured
from shipsurvey.services.forms import MAX_FILES, Form, Line, Number
from shipsurvey.services.work import Work

MAX_BYTES = structured.MAX_BYTES
"""No larger particulars could be assessed."""
Count = Annotated[int, Field(ge=0, lt=2**31)]


class Content(Form):
    values: dict[str, Any]
    """As they were typed, right or wrong."""
    basis: Count = 0
    """The entry of the assessment that the survey had when the draft was begun."""
    design: Number | None = None
    sister_of: Line | None = None


class Editor(Form):
    """One open page."""

    editor: Annotated[str, StringConstraints(pattern=r"^[\w-]{1,40}$")]
    edit: Count = 0
    """Rises with each change that the page sends."""
    seen: Line = ""
    """The stamp of the draft that the page last had from the server."""


@dataclass(frozen=True)
class Draft:
    content: Content
    stamp: str
    saved_at: datetime


class Overtaken(Refused):
    def __init__(self, newer: Draft) -> None:
        at = f"{newer.saved_at:%Y-%m-%d %H:%M}"
        super().__init__(
            f"您于 {at} 在另一个窗口保存了不同的草稿，本页的改动尚未保存。",
            f"You saved a different draft in another window at {at}, so this page's changes are not saved.",
        )
        self.stamp = newer.stamp


def get(work: Work, subject: str) -> Draft | None:
    stored = drafts.get(work.connection, Key(work.actor.id, subject))
    return _opened(work, stored) if stored else None


def files(work: Work, subject: str) -> dict[str, bytes]:
    return drafts.files(work.connection, Key(work.actor.id, subject))


def save(work: Work, subject: str, content: Content, page: Editor, chosen: Mapping[str, bytes]) -> Draft:
    """Files that are `chosen` take the place of any that the draft had."""
    key, new = Key(work.actor.id, subject), StoredDraft(content.model_dump_json(), page.editor, page.edit, work.now)
    _require_within_limits(new, chosen)
    drafts.lock(work.connection, key)
    if held := drafts.get(work.connection, key):
        # A page whose last answer was lost has not seen its own draft, and may carry on from it.
        is_own = held.editor == page.editor and held.edit < page.edit
        if not (is_own or _stamp(held) in (page.seen, _stamp(new))):
            raise Overtaken(_opened(work, held))
    drafts.put(work.connection, key, new)
    if chosen:
        drafts.replace_files(work.connection, key, chosen)
    return _opened(work, new)


def discard(work: Work, subject: str, stamp: str) -> None:
    """`stamp` is that of the draft which its author has agreed to lose."""
    key = Key(work.actor.id, subject)
    drafts.lock(work.connection, key)
    if (held := drafts.get(work.connection, key)) and _stamp(held) != stamp:
        raise Refused(
            "您已有一份草稿；要重新开始，请勾选放弃它", "you have a draft; to start again, tick that it may go"
        )
    drafts.remove(work.connection, key)


def _require_within_limits(draft: StoredDraft, chosen: Mapping[str, bytes]) -> None:
    if len(draft.content.encode()) > MAX_BYTES:
        limit = MAX_BYTES // 2**20
        raise InputError(f"草稿超过 {limit} MB 的上限", f"the draft is over the limit of {limit} MB")
    if len(chosen) > MAX_FILES:
        raise InputError(f"文件不得超过 {MAX_FILES} 个", f"there may be at most {MAX_FILES} files")
    for name, content in chosen.items():
        if len(content) > calculations.MAX_FILE_BYTES:
            raise structured.too_large(name, calculations.MAX_FILE_BYTES)


def _stamp(stored: StoredDraft) -> str:
    return blobs.digest(stored.content.encode())


def _opened(work: Work, stored: StoredDraft) -> Draft:
    saved_at = stored.saved_at.astimezone(work.register.zone)
    return Draft(Content.model_validate_json(stored.content), _stamp(stored), saved_at)
