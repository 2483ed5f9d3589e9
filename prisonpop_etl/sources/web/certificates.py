"""Verifies servers against the system's certificates, and explains a failure. It is never off."""

import os
import ssl

import truststore

from prisonpop_etl.domain.texts import Text, say

CERTIFICATES_VARIABLE = "SSL_CERT_FILE"


def trusted_context() -> ssl.SSLContext:
    """A company's own authority is in the system's store, and not in Python's list."""
    context = truststore.SSLContext(ssl.PROTOCOL_TLS_CLIENT)
    if own := os.environ.get(CERTIFICATES_VARIABLE):
        context.load_verify_locations(own)
    return context


def certificate_trouble(site: str, error: BaseException | None) -> Text | None:
    """None if the error is of another kind."""
    while error and not isinstance(error, ssl.SSLCertVerificationError):
        error = error.__cause__ or error.__context__
    if not error:
        return None
    cause = getattr(error, "verify_message", None) or str(error)
    if any(word in cause.lower() for word in ("expired", "not yet valid", "validity period")):
        advice = say("Check this computer's date. If it is right, only the publisher can mend this")
    elif "mismatch" in cause.lower() or "not match" in cause.lower():
        advice = say("It is for another name: check the address, and any network sign-in page")
    else:
        advice = say(
            "Either the server sends an incomplete chain, or a company proxy signs in its place. "
            "Open the address in a browser, export its certificate chain as a PEM file, and set "
            "{variable} to that file; or ask for the proxy's certificate to be installed",
            variable=CERTIFICATES_VARIABLE,
        )
    return say(
        "the certificate of {site} could not be verified ({cause}). {advice}",
        site=site,
        cause=cause,
        advice=advice,
    )
