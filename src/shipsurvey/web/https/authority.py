"""An office's authority, which can vouch for the office's own names and addresses and for nothing else.

It is a root and one issuer under it. Not every phone heeds the constraints of a root that its user has installed, but
those of an issuer bind any verifier. So both carry them, and the root's key signs the issuer and is never stored.
"""

import secrets
from dataclasses import dataclass
from datetime import datetime, timedelta
from ipaddress import IPv4Network, IPv6Network

from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec
from cryptography.x509.oid import ExtendedKeyUsageOID, NameOID

from shipsurvey.web.https import names
from shipsurvey.web.https.names import Name, Network

AUTHORITY_LIFE = timedelta(days=3650)
SERVER_LIFE = timedelta(days=365)
"""Apple's devices refuse more than 825 days."""
_SLOW_CLOCKS = timedelta(days=1)
_PEM = serialization.Encoding.PEM


@dataclass(frozen=True)
class Keyed:
    """A key, its certificate, and then those above it."""

    key: ec.EllipticCurvePrivateKey
    chain: list[x509.Certificate]

    @classmethod
    def from_pem(cls, pem: bytes) -> "Keyed":
        key, chain = serialization.load_pem_private_key(pem, None), x509.load_pem_x509_certificates(pem)
        if not isinstance(key, ec.EllipticCurvePrivateKey) or key.public_key() != chain[0].public_key():
            raise ValueError("the key is not the certificate's")
        return cls(key, chain)

    def pem(self) -> bytes:
        key = self.key.private_bytes(_PEM, serialization.PrivateFormat.PKCS8, serialization.NoEncryption())
        return key + b"".join(each.public_bytes(_PEM) for each in self.chain)

    def lasts(self, first: datetime, last: datetime) -> bool:
        return self.chain[0].not_valid_before_utc <= first and last < self.chain[0].not_valid_after_utc


@dataclass(frozen=True)
class Authority:
    issuer: Keyed

    @property
    def root(self) -> x509.Certificate:
        return self.issuer.chain[-1]

    @property
    def root_pem(self) -> bytes:
        return self.root.public_bytes(_PEM)

    @property
    def title(self) -> str:
        """As a phone lists it."""
        return str(self.root.subject.get_attributes_for_oid(NameOID.COMMON_NAME)[0].value)

    @property
    def fingerprint(self) -> str:
        return self.root.fingerprint(hashes.SHA256()).hex(":").upper()

    @property
    def permitted(self) -> list[str | Network]:
        constraints = self.root.extensions.get_extension_for_class(x509.NameConstraints).value
        return [each.value for each in constraints.permitted_subtrees or ()]

    def covers(self, name: Name) -> bool:
        if isinstance(name, str):
            return any(isinstance(each, str) and f".{name}".endswith(f".{each}") for each in self.permitted)
        return any(isinstance(each, IPv4Network | IPv6Network) and name in each for each in self.permitted)

    def certify(self, served: list[Name], now: datetime) -> Keyed:
        key, above = _new_key(), self.issuer.chain[0]
        last = min(now + SERVER_LIFE, above.not_valid_after_utc)
        alternatives = [x509.DNSName(name) if isinstance(name, str) else x509.IPAddress(name) for name in served]
        certificate = (
            _begun("shipsurvey server", key, self.issuer.key, now, last, may_sign=None)
            .issuer_name(above.subject)
            .add_extension(x509.SubjectAlternativeName(alternatives), critical=False)
            .sign(self.issuer.key, hashes.SHA256())
        )
        return Keyed(key, [certificate, above])


def new(served: list[Name], now: datetime) -> Authority:
    subtrees = (
        x509.DNSName(name) if isinstance(name, str) else x509.IPAddress(names.network_of(name)) for name in served
    )
    constraints = x509.NameConstraints(list(dict.fromkeys(subtrees)), None)
    root_key, issuer_key = _new_key(), _new_key()
    title = f"shipsurvey office {secrets.token_hex(3).upper()}"

    def signed(subject: str, key: ec.EllipticCurvePrivateKey, may_sign: int) -> x509.Certificate:
        begun = _begun(subject, key, root_key, now, now + AUTHORITY_LIFE, may_sign=may_sign)
        return (
            begun.issuer_name(_named(title)).add_extension(constraints, critical=True).sign(root_key, hashes.SHA256())
        )

    return Authority(Keyed(issuer_key, [signed(f"{title} issuer", issuer_key, 0), signed(title, root_key, 1)]))


def names_in(certificate: x509.Certificate) -> list[Name]:
    try:
        found = certificate.extensions.get_extension_for_class(x509.SubjectAlternativeName).value
    except x509.ExtensionNotFound:
        return []
    return [each.value for each in found if isinstance(each, x509.DNSName | x509.IPAddress)]  # type: ignore[misc]


def _new_key() -> ec.EllipticCurvePrivateKey:
    return ec.generate_private_key(ec.SECP256R1())


def _named(common_name: str) -> x509.Name:
    return x509.Name([x509.NameAttribute(NameOID.COMMON_NAME, common_name)])


def _begun(
    subject: str,
    key: ec.EllipticCurvePrivateKey,
    signer: ec.EllipticCurvePrivateKey,
    now: datetime,
    last: datetime,
    *,
    may_sign: int | None,
) -> x509.CertificateBuilder:
    """`may_sign` is how many authorities may stand under it, or None for a server."""
    is_authority = may_sign is not None
    usage = x509.KeyUsage(
        digital_signature=not is_authority,
        key_cert_sign=is_authority,
        crl_sign=is_authority,
        content_commitment=False,
        key_encipherment=False,
        data_encipherment=False,
        key_agreement=False,
        encipher_only=False,
        decipher_only=False,
    )
    builder = (
        x509.CertificateBuilder()
        .subject_name(_named(subject))
        .public_key(key.public_key())
        .serial_number(x509.random_serial_number())
        .not_valid_before(now - _SLOW_CLOCKS)
        .not_valid_after(last)
        .add_extension(x509.BasicConstraints(is_authority, may_sign), critical=True)
        .add_extension(usage, critical=True)
        .add_extension(x509.SubjectKeyIdentifier.from_public_key(key.public_key()), critical=False)
        .add_extension(x509.AuthorityKeyIdentifier.from_issuer_public_key(signer.public_key()), critical=False)
    )
    if key is signer:
        return builder
    # On the issuer, this keeps it from vouching for mail or programs.
    return builder.add_extension(x509.ExtendedKeyUsage([ExtendedKeyUsageOID.SERVER_AUTH]), critical=False)
