"""The certificate that the server shows: one that it keeps fresh by itself, or the operator's own."""

import os
import ssl
import tempfile
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from datetime import datetime, timedelta
from pathlib import Path

from cryptography import x509

from shipsurvey.errors import InputError, Unavailable
from shipsurvey.services.work import Clock, system_clock
from shipsurvey.web.https import authority, names
from shipsurvey.web.https.authority import Authority, Keyed
from shipsurvey.web.https.names import Name

RENEWED_WITHIN = timedelta(days=30)


@dataclass(frozen=True)
class Shown:
    context: ssl.SSLContext
    names: list[Name]
    authority: Authority | None = None
    """None under the operator's own certificate."""
    left_out: tuple[Name, ...] = ()
    """Addresses of this machine that the authority cannot vouch for."""


Source = Callable[[], Shown]
"""Gives the certificate that is right at this moment."""


@dataclass(frozen=True)
class OfTheOffice:
    folder: Path
    given: list[Name]
    """Each must be served. If there are none, the listener's addresses are."""
    host: str
    clock: Clock = system_clock

    def __call__(self) -> Shown:
        try:
            self.folder.mkdir(mode=0o700, parents=True, exist_ok=True)
            self.folder.chmod(0o700)
            return self._shown(self.clock())
        except OSError as error:
            raise Unavailable(
                f"无法使用 {self.folder}：{error.strerror}", f"cannot use {self.folder}: {error.strerror}"
            ) from None

    def _shown(self, now: datetime) -> Shown:
        wanted = list(dict.fromkeys([*(self.given or names.of_listener(self.host)), *names.LOOPBACK]))
        chosen = self._kept_authority(wanted, now) or self._new_authority(wanted, now)
        served = [name for name in wanted if chosen.covers(name)]
        path = self.folder / "server.pem"
        if not _still_serves(path, chosen, served, now):
            _write_privately(path, chosen.certify(served, now).pem())
        return Shown(_context(path, path), served, chosen, tuple(name for name in wanted if name not in served))

    def _kept_authority(self, wanted: list[Name], now: datetime) -> Authority | None:
        """A new one must be installed on every phone, so a second network card does not call for one.

        None is ever deleted, so that a machine which is taken elsewhere and brought back is trusted again.
        """
        reachable = names.beyond_loopback(wanted)

        def will_do(kept: Authority) -> bool:
            reaches = not reachable or any(map(kept.covers, reachable))
            return reaches and all(map(kept.covers, self.given)) and kept.issuer.lasts(now, now + RENEWED_WITHIN)

        newest_first = map(_read_authority, sorted(self.folder.glob("authority-*.pem"), reverse=True))
        return next(filter(will_do, newest_first), None)

    def _new_authority(self, wanted: list[Name], now: datetime) -> Authority:
        made = authority.new(wanted, now)
        number = sum(1 for _ in self.folder.glob("authority-*.pem")) + 1
        _write_privately(self.folder / f"authority-{number:04d}-{made.title.split()[-1]}.pem", made.issuer.pem())
        return made


def _read_authority(path: Path) -> Authority:
    path.chmod(0o600)
    try:
        return Authority(Keyed.from_pem(path.read_bytes()))
    except (ValueError, TypeError):
        raise Unavailable(
            f"{path} 已损坏。请从副本恢复；或删除它，每部手机须重新安装根证书",
            f"{path} is damaged. Restore a copy; or delete it, and install the new authority on every phone",
        ) from None


def _still_serves(path: Path, chosen: Authority, served: list[Name], now: datetime) -> bool:
    with suppress(FileNotFoundError, ValueError, TypeError):
        held = Keyed.from_pem(path.read_bytes())
        is_same = held.chain[1:] == chosen.issuer.chain[:1] and authority.names_in(held.chain[0]) == served
        return is_same and held.lasts(now, now + RENEWED_WITHIN)
    return False


def _write_privately(path: Path, content: bytes) -> None:
    """Whole or not at all, and never readable by another account."""
    handle, draft = tempfile.mkstemp(dir=path.parent, prefix=".draft-")
    try:
        with os.fdopen(handle, "wb") as file:
            file.write(content)
            file.flush()
            os.fsync(file.fileno())
        Path(draft).replace(path)
    finally:
        Path(draft).unlink(missing_ok=True)


@dataclass(frozen=True)
class OfTheOperator:
    certificate: Path
    key: Path
    clock: Clock = system_clock

    def __call__(self) -> Shown:
        try:
            own = x509.load_pem_x509_certificates(self.certificate.read_bytes())[0]
        except (OSError, ValueError):
            raise InputError(
                f"--https-cert：无法从 {self.certificate} 读出 PEM 证书",
                f"--https-cert: no PEM certificate can be read from {self.certificate}",
            ) from None
        first, last = own.not_valid_before_utc, own.not_valid_after_utc
        if not first <= self.clock() <= last:
            term = f"{first:%Y-%m-%d} – {last:%Y-%m-%d}"
            raise InputError(f"--https-cert：不在有效期（{term}）内", f"--https-cert: it is valid only for {term}")
        try:
            return Shown(_context(self.certificate, self.key), authority.names_in(own))
        except OSError:
            raise InputError(
                f"--https-key：{self.key} 不是该证书的私钥，或无法读取、设有密码",
                f"--https-key: {self.key} is not this certificate's key, cannot be read, or has a password",
            ) from None


def _context(certificate: Path, key: Path) -> ssl.SSLContext:
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    context.minimum_version = ssl.TLSVersion.TLSv1_2
    context.load_cert_chain(certificate, key, password="")  # Without one, OpenSSL would ask at the terminal.
    return context
