"""Offices' keys, and signatures on PDFs and checkpoints."""

import hashlib
import io
import re
import warnings
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta
from functools import cached_property
from typing import Any

from cryptography import x509
from cryptography.exceptions import InvalidSignature, UnsupportedAlgorithm
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec, padding, rsa
from cryptography.hazmat.primitives.serialization import Encoding, pkcs12
from cryptography.utils import CryptographyDeprecationWarning

from shipsurvey.errors import InputError

# pyHanko imports ciphers that `cryptography` deprecates and that are not used here.
warnings.filterwarnings("ignore", category=CryptographyDeprecationWarning, module="pyhanko")

KEY_YEARS = 30
_SIGNATURE_FRAME = 1024
"""Bytes for the digests, the time and the algorithms' names."""
_BYTE_RANGE = re.compile(rb"/ByteRange\s*\[\s*0\s+(\d{1,10})\s+(\d{1,10})\s+(\d{1,10})\s*\]")


@dataclass(frozen=True)
class Key:
    """Both parts are PEM. The signer's certificate comes first, then any that vouch for it."""

    certificates: bytes
    private_key: bytes

    @cached_property
    def certificate(self) -> x509.Certificate:
        return x509.load_pem_x509_certificate(self.certificates)

    @property
    def fingerprint(self) -> str:
        return self.certificate.fingerprint(hashes.SHA256()).hex()

    @cached_property
    def _private(self) -> Any:
        return serialization.load_pem_private_key(self.private_key, None)

    def sign(self, data: bytes) -> bytes:
        signature: bytes = self._private.sign(data, *_scheme(self._private.public_key()))
        return signature

    def sign_pdf(self, pdf: bytes, reason: str) -> bytes:
        from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
        from pyhanko.sign import PdfSignatureMetadata, sign_pdf

        metadata = PdfSignatureMetadata(field_name="Issuer", reason=reason, md_algorithm="sha256")
        signed = io.BytesIO()
        # pyHanko starts an event loop, which it cannot do in a caller's thread that has one.
        with ThreadPoolExecutor(1) as thread:
            writer = IncrementalPdfFileWriter(io.BytesIO(pdf))
            thread.submit(sign_pdf, writer, metadata, self._signer, output=signed, bytes_reserved=self._room).result()
        return signed.getvalue()

    @property
    def _room(self) -> int:
        """Hexadecimal digits enough for a signature, which pyHanko would otherwise measure by signing twice.

        It holds the certificates, the issuer's name twice more, and a number as long as the key. The name and the key
        are both within the signer's certificate, and PEM is longer than what it encodes.
        """
        return 2 * (len(self.certificates) + 2 * len(self.certificate.public_bytes(Encoding.DER)) + _SIGNATURE_FRAME)

    @cached_property
    def _signer(self) -> Any:
        from pyhanko.keys import load_certs_from_pemder_data, load_private_key_from_pemder_data
        from pyhanko.sign import SimpleSigner
        from pyhanko_certvalidator.registry import SimpleCertificateStore

        own, *chain = load_certs_from_pemder_data(self.certificates)
        key = load_private_key_from_pemder_data(self.private_key, None)
        store: Any = SimpleCertificateStore
        return SimpleSigner(own, key, store.from_certs(chain))


def _scheme(public: object) -> tuple[Any, ...]:
    return (
        (padding.PKCS1v15(), hashes.SHA256()) if isinstance(public, rsa.RSAPublicKey) else (ec.ECDSA(hashes.SHA256()),)
    )


def signed_by(certificates: bytes, data: bytes, signature: bytes) -> bool:
    public: Any = x509.load_pem_x509_certificate(certificates).public_key()
    try:
        public.verify(signature, data, *_scheme(public))
    except InvalidSignature:
        return False
    return True


def generate(office: str) -> Key:
    """Self-signed, on P-256: Poppler rejects Ed25519."""
    private, now = ec.generate_private_key(ec.SECP256R1()), datetime.now(UTC)
    # X.509 allows a common name 64 bytes.
    name = x509.Name([x509.NameAttribute(x509.NameOID.COMMON_NAME, office.encode()[:64].decode(errors="ignore"))])
    unused = ("key_encipherment", "data_encipherment", "key_agreement", "key_cert_sign", "crl_sign")
    usage = dict.fromkeys((*unused, "encipher_only", "decipher_only"), False)
    certificate = (
        x509.CertificateBuilder(name, name, private.public_key(), x509.random_serial_number())
        .not_valid_before(now - timedelta(days=1))
        .not_valid_after(now + timedelta(days=365 * KEY_YEARS))
        .add_extension(x509.KeyUsage(digital_signature=True, content_commitment=True, **usage), critical=True)
        .sign(private, hashes.SHA256())
    )
    return _key(private, [certificate])


def load(data: bytes, passphrase: str) -> Key:
    """From PKCS #12, or from PEM that holds the key and its certificates."""
    secret = passphrase.encode() or None
    private: Any
    try:
        if b"-----BEGIN" in data:
            private = serialization.load_pem_private_key(data, secret if b"ENCRYPTED" in data else None)
            certificates = x509.load_pem_x509_certificates(data)
        else:
            private, first, rest = pkcs12.load_key_and_certificates(data, secret)
            certificates = [first, *rest] if first else rest
    except (ValueError, TypeError, UnsupportedAlgorithm):
        raise InputError(
            "无法读取密钥：应为 PKCS #12，或同时含私钥和证书的 PEM，且口令正确",
            "the key cannot be read: it must be PKCS #12, or PEM with its certificate, and the passphrase right",
        ) from None
    strong_rsa = isinstance(private, rsa.RSAPrivateKey) and private.key_size >= 2048
    if not (strong_rsa or (isinstance(private, ec.EllipticCurvePrivateKey) and private.curve.name in _CURVES)):
        raise InputError(
            "密钥应为 P-256、P-384 或不少于 2048 位的 RSA", "the key must be P-256, P-384, or RSA of 2048 bits or more"
        )
    own = [certificate for certificate in certificates if certificate.public_key() == private.public_key()]
    if not own:
        raise InputError("文件中没有与私钥配对的证书", "no certificate in the file belongs to the key")
    if not own[0].not_valid_before_utc <= datetime.now(UTC) <= own[0].not_valid_after_utc:
        raise InputError("密钥的证书不在有效期内", "the key's certificate is not within its dates")
    return _key(private, [own[0], *(certificate for certificate in certificates if certificate not in own)])


_CURVES = ("secp256r1", "secp384r1")


def _key(private: Any, certificates: list[x509.Certificate]) -> Key:
    plain = private.private_bytes(Encoding.PEM, serialization.PrivateFormat.PKCS8, serialization.NoEncryption())
    return Key(b"".join(certificate.public_bytes(Encoding.PEM) for certificate in certificates), plain)


@dataclass(frozen=True)
class Signature:
    unaltered: bool = False
    signer: str | None = None
    """The fingerprint of the certificate whose key really made the signature."""


def examine(pdf: bytes) -> Signature:
    """Only the signature is parsed. The file comes from a stranger, so none of its streams is unpacked."""
    from asn1crypto import cms
    from pyhanko.sign.general import extract_certificate_info, extract_signer_info
    from pyhanko.sign.validation.generic_cms import validate_sig_integrity

    if not (found := _BYTE_RANGE.search(pdf)):
        return Signature()
    gap, resumes, length = map(int, found.groups())
    try:
        signed = cms.ContentInfo.load(bytes.fromhex(pdf[gap + 1 : resumes - 1].decode()))["content"]
        signer, certificate = extract_signer_info(signed), extract_certificate_info(signed).signer_cert
        covered = pdf[:gap] + pdf[resumes : resumes + length]
        digest = hashlib.new(signer["digest_algorithm"]["algorithm"].native, covered).digest()
        intact, genuine = validate_sig_integrity(signer, certificate, "data", digest)
    except Exception:  # Damaged ASN.1 fails in too many ways to list, and each means the same.
        return Signature()
    whole = resumes + length == len(pdf)
    return Signature(intact and genuine and whole, hashlib.sha256(certificate.dump()).hexdigest() if genuine else None)
