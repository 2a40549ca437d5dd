"""The certificate by which the harness proves to a server who it is."""

import os
import ssl
from pathlib import Path

import httpx

from ..errors import CannotRun

PASSWORD = "MARGINSPEC_KEY_PASSWORD"


def _password() -> str:
    # Without this, OpenSSL would wait at a prompt that a CI server never answers.
    if not (password := os.environ.get(PASSWORD)):
        raise CannotRun(f"the client key is encrypted: put its password in {PASSWORD}")
    return password


def tls_context(certificate: Path | None, key: Path | None) -> ssl.SSLContext:
    try:
        context = httpx.create_ssl_context()
    except OSError as error:
        raise CannotRun(f"cannot load the trusted certificates: {error}") from None
    if certificate is None:
        return context
    for path in filter(None, (certificate, key)):
        try:
            with path.open("rb") as file:
                is_pem = b"-----BEGIN" in file.read(1 << 20)
        except OSError as error:
            raise CannotRun(f"cannot read {path}: {error.strerror}") from None
        if not is_pem:
            raise CannotRun(
                f"{path} is not in PEM format; `openssl pkcs12 -in FILE -out client.pem` "
                "converts a .p12 or .pfx file"
            )
    try:
        context.load_cert_chain(certificate, key, _password)
    except ssl.SSLError as error:
        if error.reason == "KEY_VALUES_MISMATCH":
            raise CannotRun(f"the key does not belong to the certificate {certificate}") from None
        raise CannotRun(
            f"cannot use the client certificate {certificate}: it needs its private key, in the "
            f"same file or under --client-key, and any password for that in {PASSWORD}"
        ) from None
    return context
