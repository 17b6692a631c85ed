"""What a phone sends."""

from datetime import date
from typing import Annotated, Literal, Self

from pydantic import Field, StringConstraints, model_validator

from shipsurvey.domain import events as ev
from shipsurvey.domain import handwriting, words
from shipsurvey.domain.dates import Day
from shipsurvey.reading.validation import Invalid
from shipsurvey.services.forms import Code, Form, Line, Name, Number, Prose, field
from shipsurvey.text import Text

PHOTOS_OF_AN_ITEM, PHOTOS_OF_A_BOAT = 5, 30
VERDICTS = {"pass": Text("检验合格", "Pass"), "fail": Text("检验不合格", "Fail")}
Choice = Literal["mine", "answers", "theirs"]
CHOICES: dict[str, Text] = {
    "mine": Text("按手机记录录入", "Enter the phone's record"),
    "answers": Text("只录入检验项目，不作结论", "Enter its answers, without the verdict"),
    "theirs": Text("保持登记簿不变，手机记录存档备查", "Leave the register as it is, and keep the record on file"),
}
RECORD_ID = "[0-9A-Za-z_-]{16,64}"

Digest = Annotated[str, StringConstraints(pattern="^[0-9a-f]{64}$")]
Photos = Annotated[list[Digest], Field(max_length=PHOTOS_OF_AN_ITEM)]


class FieldAnswer(Form):
    result: ev.Result = field("结果", "Result", choices=words.RESULTS)
    note: Prose = field("记录", "Note", "")
    photos: Photos = field("照片", "Photos, by the digests that they were given when sent", [])
    text: Prose = field("项目内容", "The item's wording, to show if the checklist loses it", "")


class OwnersWord(Form):
    outcome: ev.Signing = field("签字情况", "Whether the owner signed", choices=words.SIGNINGS)
    name: Line = field("签字人", "Who signed or refused", "")
    strokes: list[list[int]] = field("笔迹", "Strokes, each x, y, x, y… on a pad of 600 by 300", [], max_length=500)

    @model_validator(mode="after")
    def _drawn_if_signed(self) -> Self:
        if self.outcome == "signed" and not handwriting.is_signature(self.strokes):
            raise Invalid(
                "签名为空、过小、过长或超出签字区", "the signature is empty, too small or long, or off the pad"
            )
        if self.outcome != "signed" and self.strokes:
            raise Invalid("未签字时不能带有笔迹", "an owner who did not sign has no strokes")
        return self


class FieldRecord(Form):
    """One surveyor's work on one boat."""

    id: str = field("记录编号", "A random name, the same each time it is sent", pattern=f"^{RECORD_ID}$")
    surveyor: Code = field("验船师", "Login of the surveyor who made it")
    registration_no: Code = field("船检登记号", "Registration number")
    name: Line = field("船名", "Name", "")
    vessel_id: Number | None = field("船舶编号", "The boat's `vessel_id`, if it was downloaded", None)
    survey: Number | None = field("检验编号", "The boat's `survey`, if it had one", None)
    seen: Number | None = field("下载时的记录条数", "The boat's `seen`, if it was downloaded", None)
    day: Day = field("检验日期", "Day on which it was done, in the office's time zone")
    other_day: Day | None = field("另一可能的日期", "What the day may be instead, if the clock was changed", None)
    arrived_on: Day | None = field("到达日期", "Day on which the boat arrived, if earlier", None)
    papers: list[Code] = field("已查看的材料", "Papers seen, by name", [], max_length=40)
    answers: dict[Name, FieldAnswer] = field("检验项目", "Answers given on the phone", {}, max_length=500)
    photos: Photos = field("其他照片", "Photos that belong to no item", [])
    verdict: ev.Verdict | None = field("结论", "Verdict, if one was reached", None, choices=VERDICTS)
    note: Prose = field("记事或理由", "Remarks, or the reasons for a failure", "")
    owner: OwnersWord | None = field("船方签字", "The owner's signature", None)

    @model_validator(mode="after")
    def _hangs_together(self) -> Self:
        if (self.vessel_id is None) != (self.seen is None) or (self.survey and not self.vessel_id):
            raise Invalid(
                "船舶编号须与下载时的记录条数一并给出", "vessel_id and seen go together, and survey needs them"
            )
        if self.verdict == "fail" and not self.note:
            raise Invalid("检验不合格须写明理由", "a failure needs its reasons in note")
        if self.verdict == "pass" and not self.vessel_id:
            raise Invalid("没有下载该船的检验项目表，不能判为合格", "a boat that was not downloaded cannot be passed")
        if self.owner and not self.verdict:
            raise Invalid("船方签字须有结论", "the owner signs for a verdict, so give one")
        if len(self.every_photo) > PHOTOS_OF_A_BOAT:
            raise Invalid(f"每艘船至多 {PHOTOS_OF_A_BOAT} 张照片", f"a boat has at most {PHOTOS_OF_A_BOAT} photos")
        return self

    @property
    def began_on(self) -> date:
        return min(self.arrived_on or self.day, self.day)

    @property
    def every_photo(self) -> list[str]:
        return [*self.photos, *(photo for answer in self.answers.values() for photo in answer.photos)]

    @property
    def finds_fault(self) -> bool:
        return self.verdict == "fail" or any(answer.result == "fail" for answer in self.answers.values())


class Resolution(Form):
    """Settle a conflict."""

    choice: Choice = field("处理方式", "What to do", choices=CHOICES)
    reason: Prose = field("理由（签发人可见）", "Why, for the issuer to read", "")
    day: Day | None = field("检验日期（仅在须更正时填写）", "Day of the survey, if it must be corrected", None)
    checked: int = field("所见版本", "The receipt's `checked`, so that nothing unseen is overruled", 0, ge=0, lt=2**31)
