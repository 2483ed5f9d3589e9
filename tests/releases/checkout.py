"""Runs a released version's own code, taken from the repository's history."""

import io
import subprocess
import sys
import tarfile

from tests.support import ROOT

FORMAT_1 = "1e2412c"


def is_available(commit):
    return (
        subprocess.run(["git", "cat-file", "-e", commit], cwd=ROOT, capture_output=True).returncode
        == 0
    )


def check_out(commit, folder):
    """Returns the command that runs its `prisonpop`."""
    packed = subprocess.run(["git", "archive", commit], cwd=ROOT, capture_output=True, check=True)
    with tarfile.open(fileobj=io.BytesIO(packed.stdout)) as tree:
        tree.extractall(folder, filter="data")
    start = f"import sys; sys.path.insert(0, {str(folder)!r}); import prisonpop_etl.cli as cli; "
    return [sys.executable, "-c", start + "sys.exit(cli.main())"]
