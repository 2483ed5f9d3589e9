"""Runs a released version's own code, taken from the repository's history."""

import io
import subprocess
import sys
import tarfile

from tests.support import ROOT

FORMAT_1 = "1e2412c"
FORMAT_2 = "5a5ee4c"
COLUMNS = """
SELECT table_schema || '.' || table_name, list((column_name, data_type) ORDER BY ordinal_position)
FROM information_schema.columns GROUP BY 1
"""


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


def runner_of(commit, folder):
    """Returns a function that runs one of its commands, and gives the output."""
    command = check_out(commit, folder)

    def run(*arguments):
        done = subprocess.run([*command, *map(str, arguments)], capture_output=True, text=True)
        assert done.returncode == 0, done.stderr
        return done.stdout

    return run
