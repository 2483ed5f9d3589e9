"""Notes and refuses every attempt of this process to reach the network, while it is watched."""

from contextlib import contextmanager

import pytest


@contextmanager
def attempts_to_connect():
    """Gives the list of attempts, since a library may well hide the error."""
    attempts = []

    def refuse(*arguments, **_):
        attempts.append(arguments)
        raise OSError("A test forbids this connection.")

    with pytest.MonkeyPatch.context() as patch:
        for name in ("getaddrinfo", "socket.connect", "socket.connect_ex", "socket.sendto"):
            patch.setattr(f"socket.{name}", refuse)
        yield attempts
