"""The part of `serve` that speaks HTTPS."""

import socket
from ipaddress import ip_address
from pathlib import Path

from shipsurvey.cli import output
from shipsurvey.errors import InputError
from shipsurvey.text import Text
from shipsurvey.web.https import certificates, names
from shipsurvey.web.https.serving import Https


def prepare(home: Path, listener: socket.socket, given: list[str], certificate: Path | None, key: Path | None) -> Https:
    if certificate and given:
        raise InputError(
            "--https-name 不能与 --https-cert 同用：证书已载明名称",
            "--https-name cannot go with --https-cert, which has its own names",
        )
    if certificate:
        return Https(certificates.OfTheOperator(certificate, key or certificate))
    if key:
        raise InputError("--https-key 须与 --https-cert 同用", "--https-key needs --https-cert")
    return Https(certificates.OfTheOffice(home / "https", names.given(given), listener.getsockname()[0]))


def place(https: Https, listener: socket.socket) -> str:
    """The host and port to tell people."""
    host, port, *_ = listener.getsockname()
    exact = [name for name in https.shown.names if not str(name).startswith("*")]
    return f"{names.in_a_url(exact[0]) if exact else host}:{port}"


def explain(https: Https, listener: socket.socket) -> None:
    shown = https.shown
    if ip_address(listener.getsockname()[0].partition("%")[0]).is_loopback:
        output.say(
            Text(
                "只有本机能访问。要让手机访问，请加 --host 0.0.0.0",
                "Only this machine can reach it. For phones, add --host 0.0.0.0",
            )
        )
    elif not names.beyond_loopback(shown.names):
        output.say(
            Text("未找到局域网地址，可用 --https-name 指定", "No local address was found; give one with --https-name")
        )
    if not shown.authority:
        return
    steps = Text("每部手机先打开一次：http://{}/https", "On each phone, first open http://{}/https")
    output.say(steps.format(place(https, listener)))
    output.say(Text("根证书：{}", "The authority is {}").format(shown.authority.title))
    output.say(Text("SHA-256 指纹：{}", "Its SHA-256 fingerprint is {}").format(shown.authority.fingerprint))
    if shown.left_out:
        left_out = Text(
            "根证书不涵盖 {}。如手机要用它，请用 --https-name 列出全部地址，再重新安装根证书",
            "The authority does not cover {}. To use that, give every address with --https-name, and install anew",
        )
        output.say(left_out.format(", ".join(map(str, shown.left_out))))
