"""Lets a command that is told to stop, or loses its terminal, end as it does on Ctrl-C."""

import signal
import threading
from collections.abc import Iterator
from contextlib import contextmanager

_STOPS = "SIGTERM", "SIGHUP", "SIGBREAK"  # Windows has the last, and no SIGHUP


@contextmanager
def signals_as_interrupts() -> Iterator[None]:
    stops = [getattr(signal, name) for name in _STOPS if hasattr(signal, name)]
    # One that is ignored, as under nohup, stays so.
    fatal = [stop for stop in stops if signal.getsignal(stop) == signal.SIG_DFL]
    fatal = fatal if threading.current_thread() is threading.main_thread() else []
    for stop in fatal:
        signal.signal(stop, signal.default_int_handler)
    try:
        yield
    finally:
        for stop in fatal:
            signal.signal(stop, signal.SIG_DFL)
