"""A command for each step of the lifecycle."""

from collections.abc import Callable
from pathlib import Path
from typing import Annotated, Any

import typer

from shipsurvey.cli import output, session
from shipsurvey.cli.form_options import filled, with_options
from shipsurvey.cli.options import As, InLanguage, Language, Survey, Vessel
from shipsurvey.cli.standing import show_standing
from shipsurvey.domain import words
from shipsurvey.services.certificates import downloads
from shipsurvey.services.fleet import vessel_files
from shipsurvey.services.mending.previews import AN_ISSUER_SAVES, DRY_RUN, Preview
from shipsurvey.services.surveys import steps
from shipsurvey.services.surveys.steps.application import Apply
from shipsurvey.text import Text

Pdf = Annotated[Path | None, typer.Option(help="Save the document that this step makes, if it makes one.")]


def command_for(step: type[steps.Step]) -> Callable[..., None]:
    def run(
        vessel: Vessel,
        *,
        survey: Survey = None,
        pdf: Pdf = None,
        lang: InLanguage = Language.zh,
        login: As = None,
        as_json: output.AsJson = False,
        **given: Any,
    ) -> None:
        take(vessel, filled(step, given), survey, login, as_json, pdf, lang)

    run.__doc__ = step.__doc__
    unused = [] if issubclass(step, steps.SurveyStep) else ["survey"]
    unused += [] if step.command in _MAKE_DOCUMENTS else ["pdf", "lang"]
    return output.command(with_options(step, unused)(run))


_MAKE_DOCUMENTS = (
    *("request", "refuse", "pass", "fail", "issue", "temporary", "extend", "reissue"),
    *("approve-and-sign", "mend"),
)


def take(
    vessel: str,
    step: steps.Step,
    survey: int | None,
    login: str | None,
    as_json: bool,
    pdf: Path | None = None,
    lang: Language = Language.zh,
) -> None:
    with session.work(login) as work:
        if isinstance(step, Apply) and work.actor.office_id and vessel_files.registered_as(work, vessel):
            outcome = steps.receive(work, vessel, step)
        else:
            outcome = steps.take(work, vessel_files.find(work, vessel), step, survey)
        # Before the commit, so that a path which cannot be written leaves the step untaken.
        if pdf and outcome.files:
            made = downloads.stored(vessel_files.open_file(work, outcome.vessel_id), outcome.files[lang.code])
            session.save(pdf, made.content)
    if as_json:
        output.emit(outcome.result())
        return
    if outcome.correction:
        _show_correction(outcome.correction, outcome.warnings)
        if not outcome.correction.saved:
            return
    if outcome.survey and outcome.stage:
        output.say(
            Text("第 {} 号检验：{}", "Survey {}: {}").format(outcome.survey, words.STAGES[outcome.stage].lower())
        )
    if paper := outcome.paper:
        output.say(Text("证书 {}，第 {} 版", "Certificate {}, version {}").format(paper.number, paper.version))
    for warning in () if outcome.correction else outcome.warnings:
        output.say("!", warning)
    if paper or not outcome.survey or outcome.stage == "failed":
        show_standing(outcome.registration_no, outcome.standing, outcome.doubt)


def _show_correction(preview: Preview, warnings: list[Text]) -> None:
    if preview.entry:
        output.say(preview.entry)
    output.facts((label, was, "→", now) for label, was, now in preview.changes)
    for before, after in preview.sides:
        output.facts([(Text("之前", "Before"), before), (Text("之后", "After"), after)])
    for warning in warnings:
        output.say("!!!" if warning == preview.alarm else "!", warning)
    if preview.saved:
        return
    if preview.needs_issuer:
        output.say(AN_ISSUER_SAVES)
    output.say(DRY_RUN.format(preview.seen))
