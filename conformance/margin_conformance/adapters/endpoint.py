"""`--url` and `--header`, checked. No message here repeats what the user gave, which is secret."""

import base64
import ipaddress
import os
import re
import urllib.request
from collections.abc import Sequence
from dataclasses import dataclass
from string import Template
from urllib.parse import unquote, unquote_plus

import httpx

from ..errors import CannotRun

_NAME = re.compile(r"[-!#%&'*+.^_`|~0-9A-Za-z]+")
_VALUE = re.compile(r"[\t -~]*")
_FRAMING = ("content-length", "transfer-encoding")


@dataclass(frozen=True, repr=False)
class Endpoint:
    url: httpx.URL
    headers: httpx.Headers
    secrets: frozenset[str]

    @property
    def public_url(self) -> str:
        return str(self.url.copy_with(query=None, fragment=None))

    @property
    def proxy(self) -> str | None:
        """The environment's proxy for this URL. Loopback never has one."""
        if _is_loopback(self.url.host) or urllib.request.proxy_bypass(self.url.netloc.decode()):
            return None
        proxies = urllib.request.getproxies()
        proxy = proxies.get(self.url.scheme) or proxies.get("all")
        return proxy if not proxy or "://" in proxy else f"http://{proxy}"


def read_endpoint(url: str, headers: Sequence[str]) -> Endpoint:
    target = _url(url)
    sent = httpx.Headers({"Content-Type": "application/json", "Accept": "application/json"})
    sent.update({"Accept-Encoding": "identity", "User-Agent": "marginspec"})
    query = target.query.decode()
    secrets = {query, target.username, target.password}
    for pair in query.split("&"):
        value = pair.split("=", 1)[-1]
        secrets |= {value, unquote(value), unquote_plus(value)}
    if target.userinfo:
        basic = base64.b64encode(f"{target.username}:{target.password}".encode()).decode()
        sent["Authorization"] = f"Basic {basic}"
        secrets.add(basic)
    given = [_header(each, secrets) for each in headers]
    sent.update(given)
    return Endpoint(target.copy_with(userinfo=b""), sent, frozenset(secrets - {""}))


def _url(url: str) -> httpx.URL:
    try:
        target = httpx.URL(url.strip())
        sound = target.scheme in ("http", "https") and re.fullmatch(r"[\w.:-]+", target.host)
        if sound and (target.port is None or 0 < target.port < 65536):
            return target
    except (httpx.InvalidURL, ValueError):
        pass
    raise CannotRun("--url must be http:// or https://, then a host and any port and path")


def _header(header: str, secrets: set[str]) -> tuple[str, str]:
    """Its name and expanded value. The value, and each part that may be echoed, join `secrets`."""
    name, colon, written = header.partition(":")
    if not colon or not _NAME.fullmatch(name):
        raise CannotRun("write --header 'NAME: VALUE'")
    if name.lower() in _FRAMING:
        raise CannotRun(f"the header {name} cannot be set")
    template = Template(written)
    if not template.is_valid():
        raise CannotRun(f"in the header {name}, write ${{VARIABLE}}, or $$ for a dollar sign")
    variables = {each: os.environ.get(each, "").strip() for each in template.get_identifiers()}
    for variable, content in variables.items():
        if not content:
            # What follows a stray dollar sign in a password is part of the password.
            meant = f"${{{variable}}}" in written or f" ${variable}" in f" {written}"
            needed = f"${variable}" if meant else "a variable (write $$ for a dollar sign)"
            raise CannotRun(f"the header {name} needs {needed}, which is not set or is empty")
    value = template.substitute(variables).strip()
    if not _VALUE.fullmatch(value):
        raise CannotRun(f"the header {name} holds a line break or a character outside ASCII")
    secrets |= {value, *variables.values(), *value.split(maxsplit=1)[1:]}
    secrets |= {each.strip('"') for each in re.findall(r"=([^=;,\s][^;,\s]*)", value)}
    if value.lower().startswith("basic "):
        secrets |= _credentials(value.split()[1])
    return name, value


def _credentials(basic: str) -> set[str]:
    try:
        return set(base64.b64decode(basic).decode().split(":", 1))
    except ValueError:
        return set()


def _is_loopback(host: str) -> bool:
    try:
        address = ipaddress.ip_address(host)
    except ValueError:
        return f".{host}".rstrip(".").endswith(".localhost")
    address = getattr(address, "ipv4_mapped", None) or address
    return address.is_loopback or address.is_unspecified
