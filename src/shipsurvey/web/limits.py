"""How often a stranger may ask, or a form be reviewed. Each process counts for itself, except for signing in."""

import os
import threading
import time
from collections import Counter
from dataclasses import dataclass
from ipaddress import ip_network

from starlette.requests import Request

from shipsurvey.errors import InputError, TooMany

PUBLIC_PER_MINUTE = 120
REVIEWS_PER_MINUTE = 120
"""For each account. One open form asks for at most about 60."""


class RateLimit:
    def __init__(self, per_minute: int) -> None:
        self.per_minute = per_minute
        self._counts: Counter[str] = Counter()
        self._began = time.monotonic()
        self._counting = threading.Lock()

    def count(self, request: Request) -> None:
        self.count_for(client_of(request))

    def count_for(self, client: str) -> None:
        with self._counting:
            if (passed := time.monotonic() - self._began) >= 60:
                self._counts.clear()
                self._began, passed = time.monotonic(), 0
            self._counts[client] += 1
            if self._counts[client] > self.per_minute:
                raise TooMany("请求过于频繁，请稍后再试", "too many requests; try again shortly", int(61 - passed))


@dataclass(frozen=True)
class Limits:
    public: RateLimit
    uploads: RateLimit
    reviews: RateLimit

    @classmethod
    def from_environment(cls) -> "Limits":
        given = os.environ.get("SHIPSURVEY_PUBLIC_RATE") or str(PUBLIC_PER_MINUTE)
        if not given.isdecimal():
            raise InputError("SHIPSURVEY_PUBLIC_RATE：应为整数", "SHIPSURVEY_PUBLIC_RATE: must be a whole number")
        return cls(RateLimit(int(given)), RateLimit(max(int(given) // 6, 1)), RateLimit(REVIEWS_PER_MINUTE))


def client_of(request: Request) -> str:
    """One subscriber has a whole /64 of IPv6 addresses to choose from."""
    host = request.client.host if request.client else ""
    is_ipv6 = ":" in host and "." not in host
    try:
        return str(ip_network(f"{host}/64", strict=False)) if is_ipv6 else host
    except ValueError:
        return host
