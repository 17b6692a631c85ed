"""The names and addresses by which phones reach this machine."""

import re
import socket
from collections.abc import Iterable
from contextlib import suppress
from ipaddress import IPv4Address, IPv4Network, IPv6Address, IPv6Network, ip_address, ip_network

import psutil

from shipsurvey.errors import InputError
from shipsurvey.reading.identifiers import half_width

Address = IPv4Address | IPv6Address
Network = IPv4Network | IPv6Network
Name = str | Address

MOST_NAMES = 20
LOOPBACK: tuple[Name, ...] = ("localhost", IPv4Address("127.0.0.1"), IPv6Address("::1"))
"""Always included. An authority with no name of one kind among its constraints could sign for any of that kind."""
_WIDEST_PREFIX = {4: 24, 6: 64}
_LABEL = re.compile(r"[a-z0-9]([a-z0-9-]{0,61}[a-z0-9])?")
_SHARED_DOMAIN = re.compile(r"(ac|co|com|edu|gov|mil|net|org|[a-z]{2})\.[a-z]{2}")
_VIRTUAL = ("docker", "br-", "veth", "virbr", "vmnet", "vboxnet", "tun", "tap", "utun", "wg")


def given(texts: list[str]) -> list[Name]:
    if len(texts) > MOST_NAMES:
        raise InputError(f"--https-name：至多 {MOST_NAMES} 个", f"--https-name: at most {MOST_NAMES} may be given")
    return [_read(text) for text in texts]


def _read(text: str) -> Name:
    name = str(half_width(text)).strip().lower().removesuffix(".")
    with suppress(ValueError):
        address = ip_address(name)
        if not (address.is_unspecified or address.is_multicast or "%" in name):
            return address
    with suppress(UnicodeError):
        name = name.encode("idna").decode()
    labels = name.split(".")
    if len(name) > 253 or labels[-1].isdecimal() or not all(map(_LABEL.fullmatch, labels)):
        raise InputError(
            f"--https-name：{text} 不是本机的域名或 IP 地址（不要带 https:// 和端口）",
            f"--https-name: {text} is no name or IP address of a machine; leave out any https:// and port",
        )
    # A constraint admits every name under it, so `cn` or `gov.cn` would admit other people's sites.
    if name not in LOOPBACK and (len(labels) == 1 or _SHARED_DOMAIN.fullmatch(name)):
        raise InputError(
            f"--https-name：{text} 范围太宽，请用完整的域名或 IP 地址",
            f"--https-name: {text} is too wide; give a full name, such as survey.lan, or an IP address",
        )
    return name


def of_listener(host: str) -> list[Name]:
    """Where it listens everywhere, the private addresses of this machine's interfaces."""
    bound = ip_address(host.partition("%")[0])
    if not bound.is_unspecified:
        return [bound]
    return [address for address in _interfaces() if address.version == bound.version]


def _interfaces() -> dict[Address, int]:
    """Each address with the length of its prefix. The system is asked, and nothing is sent."""
    found: dict[Address, int] = {}
    states = psutil.net_if_stats()
    for interface, entries in sorted(psutil.net_if_addrs().items()):
        if interface.startswith(_VIRTUAL) or not (interface in states and states[interface].isup):
            continue
        for entry in (each for each in entries if each.family in (socket.AF_INET, socket.AF_INET6)):
            address = ip_address(entry.address.partition("%")[0])
            if address.is_private and not (address.is_loopback or address.is_link_local):
                found[address] = int(ip_address(entry.netmask)).bit_count() if entry.netmask else address.max_prefixlen
    return found


def network_of(address: Address) -> Network:
    """The office's own subnet, within which a router may hand this machine another address. Else the address alone."""
    prefix = _interfaces().get(address, address.max_prefixlen)
    return ip_network((address, max(prefix, _WIDEST_PREFIX[address.version])), strict=False)


def beyond_loopback(names: Iterable[Name]) -> list[Name]:
    return [name for name in names if name != "localhost" and (isinstance(name, str) or not name.is_loopback)]


def in_a_url(name: Name) -> str:
    return f"[{name}]" if isinstance(name, IPv6Address) else str(name)
