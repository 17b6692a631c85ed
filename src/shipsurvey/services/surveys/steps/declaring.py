"""The application form and the declaration of safe condition, which an owner makes by ticking and signing."""

from shipsurvey.domain import applications, declarations, reports
from shipsurvey.domain import events as ev
from shipsurvey.errors import Forbidden, InputError
from shipsurvey.services.certificates import signatures
from shipsurvey.services.forms import Form, Line, Prose, field
from shipsurvey.services.surveys.steps.base import Case, Options
from shipsurvey.text import Text

CERTIFICATE = "existing_certificate"
TICKS = {"declare_application": declarations.APPLICATION, "declare_safe": declarations.SAFE_CONDITION}
"""The document that each makes."""
_ON_FILE = Text("{}（在船籍港机构检验的，无须上传）", "{} (not needed for a survey by the home office)")
Papers = dict[str, tuple[ev.Attachment, ...]]


class Declaring(Form):
    declare_application: bool = field("本人确认以上申报内容", "I make this application", False)
    declare_safe: bool = field("本人作出以上声明", "I declare the vessel's safe condition", False)
    declared_exceptions: Prose = field(declarations.EXCEPTIONS.zh, declarations.EXCEPTIONS.en, "")
    signed_name: Line = field("签名（填写本人姓名）", "Signature: type your name", "")

    def declared(self, case: Case, application: ev.Applied, papers: Papers) -> Papers:
        """`papers`, with those that the owner has declared and the certificate that the office already has."""
        ticked = [name for tick, name in TICKS.items() if getattr(self, tick)]
        if not case.work.actor.has("owner"):
            if ticked or self.signed_name or self.declared_exceptions:
                raise Forbidden(
                    "只有船舶所有人本人能在线声明；所有人签字的纸质件请记为已收",
                    "only the owner can declare; record a form that they signed as seen on paper",
                )
            return papers
        self._require_in_order(case, application, ticked)
        made = {name: self._made(case, application, name) + papers.get(name, ()) for name in ticked}
        on_file = {} if case.number and CERTIFICATE in case.survey.documents else certificate_on_file(case, application)
        return on_file | papers | made

    def noted(self, note: str) -> str:
        """What the owner excepted stands in the survey's steps, where a clerk sees it without opening a file."""
        return "\n".join(filter(None, (note, reports.as_note(self.declared_exceptions))))

    def _require_in_order(self, case: Case, application: ev.Applied, ticked: list[str]) -> None:
        wanted = {each.name for each in applications.documents_wanted(case.cycle, application)}
        if not wanted.issuperset(ticked):
            raise InputError(
                "这种检验不需要所勾选的声明，请取消勾选", "this survey takes no such declaration, so leave it unticked"
            )
        if ticked and not any(character.isalpha() for character in self.signed_name):
            raise InputError("请在签名处填写本人姓名", "type your name as your signature (signed_name)")
        if self.signed_name and not ticked:
            raise InputError("已签名，但未勾选任何声明", "you have signed, but ticked nothing to declare")
        if self.declared_exceptions and not self.declare_safe:
            raise InputError(
                "写明的情况是安全技术状况声明的一部分，请勾选该声明",
                "what you have stated is part of the declaration of safe condition, so tick that too",
            )

    def _made(self, case: Case, application: ev.Applied, name: str) -> tuple[ev.Attachment, ...]:
        from shipsurvey.documents import owner_papers

        work = case.work
        signature = owner_papers.Signature(self.signed_name, work.actor.name, work.actor.login, work.now)
        document = owner_papers.declaration(
            name,
            case.file.details,
            case.cycle,
            case.file.owner_name(),
            application,
            signature,
            self.declared_exceptions,
        )
        title = case.cycle.regime.documents[name].text
        files = signatures.store_with_gaps(work, work.offices[application.office_id], document)
        return tuple(ev.Attachment(f"{title.into(lang)}.pdf", file, "application/pdf") for lang, file in files.items())


def certificate_on_file(case: Case, application: ev.Applied) -> Papers:
    """The surveying office has what it issued: here, or on paper according to its own ledger."""
    cycle, paper = case.cycle, case.cycle.certificate
    if all(each.name != CERTIFICATE for each in applications.documents_wanted(cycle, application)):
        return {}
    if paper:
        copy = ev.Attachment(f"{paper.number}.pdf", paper.files["zh"], "application/pdf")
        return {CERTIFICATE: (copy,)} if paper.office_id == application.office_id else {}
    registered = case.file.history.entries[0].event
    assert isinstance(registered, ev.Registered)
    return {CERTIFICATE: ()} if cycle.term and registered.details.office_id == application.office_id else {}


def spared(case: Case, application: ev.Applied) -> dict[str, Text]:
    """The label of a document that an owner would otherwise be told is required."""
    at_home = application.model_copy(update={"office_id": case.file.details.office_id})
    if not (case.work.actor.has("owner") and certificate_on_file(case, at_home)):
        return {}
    return {CERTIFICATE: _ON_FILE.format(case.cycle.regime.documents[CERTIFICATE].text)}


def options(case: Case) -> Options:
    """Leaves off the form whatever this person cannot declare under these rules."""
    offered = case.cycle.regime.documents if case.work.actor.has("owner") else {}
    absent = [tick for tick, name in TICKS.items() if name not in offered]
    absent += ["declared_exceptions"] if "declare_safe" in absent else []
    absent += ["signed_name"] if set(TICKS) <= set(absent) else []
    nothing: dict[str, Text] = {}
    return dict.fromkeys(absent, nothing)
