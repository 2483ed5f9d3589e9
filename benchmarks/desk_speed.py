"""How long the desk's pages and a preview take with 500 files, beside one refresh."""

import csv
import io
import subprocess
import tempfile
import time
import zipfile
from itertools import cycle

import httpx

from benchmarks.measuring import PRISONPOP, cost_of
from prisonpop_etl.demo import simulate, write_files
from prisonpop_etl.storage.folder import WarehouseFolder
from tests.desk.serving import desk_on, token_of

FILES = 500


def fill(folder: WarehouseFolder) -> None:
    """The demo's reports, and copies of them. The last year's have a coined word for women."""
    write_files(simulate(), folder.inbox)
    workbooks = sorted(folder.inbox.glob("Estad*.xlsx"))
    for path in (path for path in workbooks if "2024" in path.name):
        with (
            zipfile.ZipFile(io.BytesIO(path.read_bytes())) as old,
            zipfile.ZipFile(path, "w") as new,
        ):
            for name in old.namelist():
                new.writestr(name, old.read(name).replace(b"Femenino", b"Omega"))
    for number, path in zip(range(FILES - len(list(folder.inbox.iterdir()))), cycle(workbooks)):
        copy = path.with_stem(f"{path.stem} copia {chr(97 + number // len(workbooks))}")
        copy.write_bytes(path.read_bytes())
        with zipfile.ZipFile(copy, "a") as package:
            package.comment = str(number).encode()


def main() -> None:
    with tempfile.TemporaryDirectory() as name:
        (folder := WarehouseFolder(name)).create()
        fill(folder)
        refresh = cost_of(*PRISONPOP, "refresh", "--offline", "--warehouse", name).seconds
        listed = subprocess.check_output(
            [*PRISONPOP, "review", "--csv", "--warehouse", name], text=True
        )
        question = f"/questions/{next(csv.DictReader(io.StringIO(listed)))['id']}"
        figure = "/figure?month=2021-12&measure=persons&sex=male"
        with (
            desk_on(folder) as address,
            httpx.Client(base_url=address, trust_env=False, timeout=60) as client,
        ):
            client.headers.update(token_of(client))
            pages = "/", "/questions", question, "/files", "/months/2021-12/establishment", figure
            requests = [("GET", page, None) for page in pages]
            requests.append(
                ("POST", f"{question}/preview", {"label": "Omega", "label_value": "female"})
            )
            for method, page, form in requests:
                start = time.perf_counter()
                client.request(method, page, data=form).raise_for_status()
                seconds = time.perf_counter() - start
                print(f"{page}: {seconds:.2f} s, {seconds / refresh:.1%} of a refresh")


if __name__ == "__main__":
    main()
