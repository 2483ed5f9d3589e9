"""`dagster dev`, stopping when its standard input closes, as it does however its parent dies.

Otherwise a killed `prisonpop ui` would leave the web server and the daemon running, with the port.
"""

import os
import runpy
import signal
import sys
import threading


def _stop_at_end_of_input() -> None:
    while os.read(sys.stdin.fileno(), 1024):
        pass
    signal.raise_signal(signal.SIGINT)


if __name__ == "__main__":
    # Dagster stops on SIGINT, which a script's background job ignores.
    signal.signal(signal.SIGINT, signal.default_int_handler)
    threading.Thread(target=_stop_at_end_of_input, daemon=True).start()
    runpy.run_module("dagster", run_name="__main__")
