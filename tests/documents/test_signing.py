"""The room that is left in a PDF for its signature."""

from datetime import UTC, datetime, timedelta

import pytest
from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec, rsa

from shipsurvey.documents import signing, typesetting

PEM = serialization.Encoding.PEM


def certificate(private, issuer):
    now, subject = datetime.now(UTC), x509.Name.from_rfc4514_string("CN=A")
    builder = x509.CertificateBuilder(issuer, subject, private.public_key(), x509.random_serial_number())
    dated = builder.not_valid_before(now - timedelta(1)).not_valid_after(now + timedelta(1))
    return dated.sign(private, hashes.SHA256()).public_bytes(PEM)


@pytest.mark.parametrize(("kind", "units", "vouching"), [("rsa", 1, 0), ("ec", 1, 0), ("ec", 40, 0), ("ec", 1, 12)])
def test_a_long_key_name_or_chain_fits(kind, units, vouching):
    private = rsa.generate_private_key(65537, 3072) if kind == "rsa" else ec.generate_private_key(ec.SECP384R1())
    issuer = x509.Name.from_rfc4514_string(",".join(["OU=" + "船" * 20] * units))
    chain = [certificate(ec.generate_private_key(ec.SECP256R1()), issuer) for _ in range(vouching)]
    secret = private.private_bytes(PEM, serialization.PrivateFormat.PKCS8, serialization.NoEncryption())
    key = signing.load(b"".join([secret, certificate(private, issuer), *chain]), "")

    signed = key.sign_pdf(typesetting.typeset("#set document(date: datetime(year: 2026, month: 1, day: 1))\nA"), "Why")

    assert signing.examine(signed) == signing.Signature(unaltered=True, signer=key.fingerprint)
