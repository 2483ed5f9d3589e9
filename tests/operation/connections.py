"""Notes and refuses every attempt of this process to reach the network, while it is watched."""

import sys
from contextlib import contextmanager

_EVENTS = {"socket.connect", "socket.getaddrinfo", "socket.sendto"}
_watchers = []


@contextmanager
def attempts_to_connect():
    """Gives the list of attempts, since a library may well hide the error."""
    _watchers.append(attempts := [])
    try:
        yield attempts
    finally:
        _watchers.pop()


def _refuse(event, arguments):
    if _watchers and event in _EVENTS:
        _watchers[-1].append((event, arguments))
        raise OSError("A test forbids this connection.")


sys.addaudithook(_refuse)
