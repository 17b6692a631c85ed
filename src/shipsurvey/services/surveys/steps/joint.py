"""Steps that one person takes together, as one form. Each records nothing of its own: it only names its parts."""

from typing import ClassVar

from shipsurvey.services.forms import Prose, field
from shipsurvey.services.surveys.steps.accepting import Accept
from shipsurvey.services.surveys.steps.application import Apply
from shipsurvey.services.surveys.steps.base import Case, Step
from shipsurvey.services.surveys.steps.booking import Arrive
from shipsurvey.services.surveys.steps.issuing import Approve, Issue
from shipsurvey.services.surveys.steps.surveying import Start
from shipsurvey.text import Text


class Joint(Step):
    made_of: ClassVar[tuple[type[Step], ...]]

    def parts(self) -> list[Step]:
        """Each has those of this form's fields that it knows."""
        given = {name: getattr(self, name) for name in self.model_fields_set}
        return [
            part(**{name: item for name, item in given.items() if name in part.model_fields}) for part in self.made_of
        ]


class ApplyAndAccept(Joint, Apply):
    """Take an application whose documents are complete, and accept it. Both are recorded, or neither."""

    command, title, roles = "apply-and-accept", Text("申报并受理", "Apply and accept"), ("clerk",)
    made_of = (Apply, Accept)

    def parts(self) -> list[Step]:
        """The documents are handed in once, with the application."""
        application, _ = super().parts()
        return [application, Accept(on=self.on)]


class ArriveAndStart(Joint, Arrive):
    """Record the vessel's arrival, and begin the survey. Both are recorded, or neither."""

    command, title, roles = "arrive-and-start", Text("船已到，开始检验", "Arrived: begin the survey"), ("surveyor",)
    made_of = (Arrive, Start)


class ApproveAndSign(Joint, Issue):
    """Accept the surveyor's evidence, and issue or endorse the certificate. Both are recorded, or neither."""

    command, title, stages = "approve-and-sign", Text("审核并签发", "Approve and sign"), ("passed",)
    made_of = (Approve, Issue)

    note: Prose = field("审核意见", "The reviewer's note", "")

    @classmethod
    def fits(cls, case: Case) -> bool:
        return case.work.actor.id not in case.survey.surveyors
