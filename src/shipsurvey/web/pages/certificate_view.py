"""What the public is shown of a certificate, on its own page and under the verdict on a PDF."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date

from shipsurvey.domain import words
from shipsurvey.services.certificates.verification import Certificate
from shipsurvey.text import Text


@dataclass(frozen=True)
class CertificateCard:
    """The facts were stored as JSON when it was signed, so each wording is a Chinese and an English string."""

    certificate: Certificate

    @property
    def title(self) -> Text:
        return Text(*self.certificate.facts["title"])

    @property
    def needs_explaining(self) -> bool:
        return self.certificate.state != "current" or self.certificate.status != "valid"

    @property
    def name_label(self) -> Text:
        return Text("产品编号", "Serial number") if self.certificate.kind == "product" else words.DETAILS["name"]

    @property
    def next_survey_by(self) -> date | None:
        certificate = self.certificate
        return certificate.closes if certificate.in_force and certificate.kind == "full" else None

    @property
    def stated(self) -> Iterator[tuple[Text, Text]]:
        for label_zh, label_en, value_zh, value_en in self.certificate.facts.get("stated", ()):
            yield Text(label_zh, label_en), Text(value_zh, value_en)

    @property
    def endorsements(self) -> list[tuple[str, Text]]:
        return [(day, Text(zh, en)) for zh, en, day in self.certificate.facts["endorsements"]]

    @property
    def rests_on(self) -> Text | None:
        wording = self.certificate.facts.get("rests_on")
        return Text(*wording) if wording else None

    @property
    def source(self) -> Text:
        instant = self.certificate.as_of.strftime("%Y-%m-%d %H:%M:%S")
        if self.certificate.from_replica:
            return Text("来自登记簿的副本，数据截至 {}", "From a copy of the register, as it stood at {}").format(
                instant
            )
        return Text("登记簿在 {} 的记录", "As the register stood at {}").format(instant)
