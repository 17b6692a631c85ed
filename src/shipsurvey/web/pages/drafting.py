"""A form of particulars that saves itself as a draft, for a vessel or for a product's test.

With its script, a page sends itself to be saved and to be reviewed, and is answered in JSON. Without, each button
saves the draft and shows the page again.
"""

import secrets
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from starlette.responses import JSONResponse, Response

from shipsurvey.calculations.core import Rulebook
from shipsurvey.calculations.core.evaluation import ReadFile
from shipsurvey.calculations.core.rulebook import no_files
from shipsurvey.errors import InputError
from shipsurvey.reading.validation import validate
from shipsurvey.services import drafts
from shipsurvey.services.drafts import Content, Draft, Editor
from shipsurvey.text import Text
from shipsurvey.web.pages import sheet
from shipsurvey.web.pages.marks import Marks
from shipsurvey.web.posted import FILE
from shipsurvey.web.visit import Visit
from shipsurvey.web.widgets import Widget

_MOST_LISTED = 30


@dataclass
class Drafting:
    visit: Visit
    subject: str
    """What the draft is of, such as product/chain."""
    book: Rulebook
    fresh: Callable[[], Content]
    """What the form starts with when there is no draft."""
    reader: Callable[["Drafting"], ReadFile] = lambda _: no_files
    is_sister: Callable[[Content], bool] = lambda _: False
    was_refused: bool = field(default=False, init=False)

    @cached_property
    def draft(self) -> Draft | None:
        return drafts.get(self.visit.work, self.subject)

    @property
    def is_sent(self) -> bool:
        return self.visit.field("form") == self.book.model.__name__

    @cached_property
    def content(self) -> Content:
        if not (self.visit.posted and self.is_sent):
            return self.draft.content if self.draft else self.fresh()
        values = self.visit.posted.values(self.book.model, keep_blank_rows=True)
        return validate(Content, {"values": values} | self._sent("basis", "design", "sister_of"))

    @cached_property
    def editor(self) -> Editor:
        new = {"editor": secrets.token_urlsafe(12)}
        if not self.is_sent:
            return validate(Editor, new | {"seen": self.draft.stamp if self.draft else ""})
        agreed = {"seen": self.visit.field("$overwrite")} if self.visit.field("$overwrite") else {}
        return validate(Editor, new | self._sent("editor", "edit", "seen") | agreed)

    def _sent(self, *names: str) -> dict[str, Any]:
        return {name: typed for name in names if (typed := self.visit.field(f"${name}"))}

    @cached_property
    def files(self) -> dict[str, bytes]:
        return drafts.files(self.visit.work, self.subject)

    @cached_property
    def sections(self) -> list[Widget]:
        return sheet.sections(self.book.model, self.content.values, is_sister=self.is_sister(self.content))

    @cached_property
    def marks(self) -> Marks:
        return Marks(self.book, self.content.values, self.sections, self.reader(self))

    # ---- Answering

    def respond(self, finish: Callable[[], Response]) -> Response | None:
        """`finish` records the values once nothing bars them. None means that the page is to be shown."""
        visit = self.visit
        if visit.request.headers.get("accept") == "application/json":
            return self._for_the_script()
        if not self.is_sent:
            return None
        # An attempt of its own, so that the draft stays saved when the next is refused.
        visit.attempt(self.save)
        if visit.error or visit.action == "save" or visit.field("$overwrite") or self.changed_list:
            return None
        return visit.attempt(lambda: self._finish(finish))

    def _for_the_script(self) -> Response:
        visit = self.visit
        if not self.is_sent:  # After signing in again, the page needs the token of its new session.
            return JSONResponse({"account": visit.work.actor.id, "csrf": visit.csrf})
        if visit.action == "review":
            visit.request.app.state.limits.reviews.count_for(visit.work.actor.login)
            return JSONResponse(self.marks.into(visit.lang))
        try:
            self.save()
        except drafts.Overtaken as error:
            return JSONResponse({"error": error.into(visit.lang), "newer": error.stamp}, 409)
        return JSONResponse({"seen": self.editor.seen, "said": self.said.into(visit.lang)})

    def save(self) -> None:
        assert self.visit.posted
        choosers = (sent for name, sent in self.visit.posted.files.items() if name == "files" or name.endswith(FILE))
        chosen = {each["name"]: each["content"] for sent in choosers for each in sent}
        self.draft = drafts.save(self.visit.work, self.subject, self.content, self.editor, chosen)
        self.editor = self.editor.model_copy(update={"seen": self.draft.stamp})

    def _finish(self, finish: Callable[[], Response]) -> Response:
        if blockers := len(self.marks.blockers):
            self.was_refused = True
            raise InputError(
                f"尚未计算：有 {blockers} 处须先更正或回答。所填内容已存为草稿。",
                f"Not evaluated: {blockers} to correct or answer first. What you typed is kept as a draft.",
            )
        response = finish()
        drafts.discard(self.visit.work, self.subject, self.editor.seen)
        return response

    def start_again(self, content: Content | None = None, files: Mapping[str, bytes] | None = None) -> None:
        work = self.visit.work
        drafts.discard(work, self.subject, self.visit.field("$discard"))
        if content:
            drafts.save(work, self.subject, content, self.editor, files or {})

    # ---- For the page

    @property
    def changed_list(self) -> str:
        return self.visit.field("$add") or self.visit.field("$remove")

    @property
    def overtaken(self) -> drafts.Overtaken | None:
        return self.visit.error if isinstance(self.visit.error, drafts.Overtaken) else None

    @property
    def is_unsaved(self) -> bool:
        return self.is_sent and not (self.draft and self.draft.content == self.content)

    @property
    def said(self) -> Text:
        if self.is_unsaved:
            return Text("尚未保存", "Not saved")
        if not self.draft:
            return Text("还没有草稿", "No draft yet")
        return Text("草稿已保存 {}", "Draft saved {}").format(f"{self.draft.saved_at:%m-%d %H:%M}")

    @property
    def hidden(self) -> dict[str, object]:
        carried = self.editor.model_dump() | self.content.model_dump(exclude={"values"})
        carried["edit"] += 1
        return {"form": self.book.model.__name__} | {f"${name}": item for name, item in carried.items()}

    @property
    def listed_blockers(self) -> list[tuple[str, Text | None, Text]]:
        """Each is beside its field too."""
        blockers = list(self.marks.blockers.items())[:_MOST_LISTED] if self.was_refused else []
        return [(name, self.marks.label(name), text) for name, text in blockers]

    @property
    def blank_rows(self) -> list[Widget]:
        return sheet.blank_rows(self.book.model)

    def is_open(self, section: Widget) -> bool:
        names = {widget.name for widget in sheet.everything([section])}
        if self.changed_list:
            return not names.isdisjoint((self.changed_list, self.changed_list.rpartition(".")[0]))
        if self.was_refused:
            return not names.isdisjoint(self.marks.blockers)
        return section is self.sections[0]
