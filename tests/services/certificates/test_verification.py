import io
import subprocess
from datetime import UTC, datetime, timedelta

import pytest
from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ed25519, rsa
from cryptography.hazmat.primitives.serialization import pkcs12
from pypdf import PdfReader

from shipsurvey.documents import signing
from shipsurvey.documents.typesetting import typeset
from shipsurvey.errors import InputError, NotFound
from shipsurvey.services.certificates import keys, verification
from shipsurvey.services.people import offices
from tests.offices import words_in
from tests.support import program


@pytest.fixture
def issued(office):
    outcome = office.survey(office.from_ledger())
    return outcome.paper, office.pdf(1, outcome)


def answers(office, pdf):
    return [yes for _, yes in verification.of_pdf(office.register, pdf).answers]


def pdfsig(pdf, tmp_path):
    (tmp_path / "signed.pdf").write_bytes(pdf)
    command = [program("pdfsig"), "-no-ocsp", tmp_path / "signed.pdf"]
    return subprocess.run(command, capture_output=True, text=True).stdout


def changed(pdf, at):
    return pdf[:at] + bytes([pdf[at] ^ 1]) + pdf[at + 1 :]


def test_pdfsig_accepts_the_signature_and_one_changed_byte_fails_it(issued, tmp_path):
    _, pdf = issued
    assert "Signature is Valid" in (report := pdfsig(pdf, tmp_path))
    assert "Total document signed" in report
    assert "Digest Mismatch" in pdfsig(changed(pdf, pdf.rindex(b"endstream", 0, len(pdf) // 2) - 5), tmp_path)


def test_the_three_answers_are_separate(office, issued):
    paper, pdf = issued
    assert answers(office, pdf) == [True, True, True]
    assert answers(office, changed(pdf, len(pdf) // 2)) == answers(office, pdf + b"\n% more") == [False, True, True]
    forged = signing.generate("甲县船检所").sign_pdf(
        typeset(f'#set document(keywords: "shipsurvey:{paper.token}")\nA'), ""
    )
    assert answers(office, forged) == [True, False, True]
    assert answers(office, typeset("Unsigned")) == [False, False, False]
    office.step(1, "invalidate", ground="casualty", note="Aground")
    assert answers(office, pdf) == [True, True, False]


def test_no_byte_can_change_unseen_not_even_in_the_signatures_padding(office, issued):
    _, pdf = issued
    places = [*range(0, len(pdf), len(pdf) // 40), *range(len(pdf) - 4000, len(pdf), 97), pdf.rindex(b"00>")]
    assert not any(answers(office, changed(pdf, at))[0] for at in places)


def test_the_code_in_the_pdf_opens_the_page_and_an_endorsement_supersedes_the_paper(office, issued):
    paper, pdf = issued
    [link] = PdfReader(io.BytesIO(pdf)).pages[0]["/Annots"][:1]
    assert link["/A"]["/URI"] == f"http://127.0.0.1:8000/v/{paper.token}"
    office.on("2028-01-10").survey(1)
    found = verification.by_token(office.register, paper.token).result().into("en")
    assert (found["state"], found["in_force"], len(found["endorsements"])) == ("superseded", True, 2)
    assert not {"甲船东", "A surveyor", "A issuer"} & {
        name for name in ("甲船东", "A surveyor", "A issuer") if name in str(found)
    }
    assert not verification.by_token(office.on("2029-02-01").register, paper.token).in_force
    with pytest.raises(NotFound):
        verification.by_token(office.register, paper.number)


def bundle(key, algorithm):
    name, now = x509.Name([x509.NameAttribute(x509.NameOID.COMMON_NAME, "Own key")]), datetime.now(UTC)
    certificate = x509.CertificateBuilder(name, name, key.public_key(), 1, now - timedelta(1), now + timedelta(9))
    locked = serialization.BestAvailableEncryption(b"secret")
    return pkcs12.serialize_key_and_certificates(b"", key, certificate.sign(key, algorithm), None, locked)


def load(office, content, passphrase="secret"):
    with office.acting("administrator") as work:
        wanted = keys.NewKey(file={"name": "key.p12", "content": content}, passphrase=passphrase)
        keys.replace(work, offices.acting_office(work), wanted)


def test_an_office_loads_its_own_key_and_old_certificates_still_verify(office, issued):
    own = bundle(rsa.generate_private_key(65537, 2048), hashes.SHA256())
    with pytest.raises(InputError, match="passphrase"):
        load(office, own, "wrong")
    with pytest.raises(InputError, match="P-256"):
        load(office, bundle(ed25519.Ed25519PrivateKey.generate(), None))
    load(office, own)
    new = office.pdf(1, office.survey(1, kind="occasional"))
    assert answers(office, issued[1]) == answers(office, new) == [True, True, True]
    assert office.sql("SELECT count(private_key), count(*) FROM keys") == [(1, 2)]


def test_pdfsig_names_an_offices_own_key(office, tmp_path):
    load(office, bundle(rsa.generate_private_key(65537, 2048), hashes.SHA256()))
    report = pdfsig(office.pdf(1, office.survey(office.from_ledger())), tmp_path)
    assert "Own key" in report
    assert "Signature is Valid" in report


def test_users_text_stays_text_in_a_document(office):
    name = '#panic("x") $a$ "] \\u{41} <b> {{ 7*7 }} // */'
    office.load(f'Y1,"{name.replace(chr(34), chr(34) * 2)}",甲港,甲船东,18,2029-01-31,2026-01-20')
    said = words_in(office.pdf(1, office.survey(1, issue={"remarks": "= *not bold*\n@ref"}), "en"))
    assert ("".join(name.split()) in said, "=*notbold*@ref" in said) == (True, True)


def test_a_character_that_no_font_has_is_named_and_nothing_is_issued(office):
    office.survey(office.from_ledger(), "approve")
    with pytest.raises(InputError, match='no font has "\U00013000"'):
        office.step(1, "issue", remarks="\U00013000")
    assert office.step(1, "issue").paper.number == "HOME-2026-000001"
