"""Whether scans can be read here, and a memory of those that were, since each takes seconds."""

import hashlib
import pickle
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from dataclasses import dataclass
from importlib.util import find_spec
from pathlib import Path
from typing import TYPE_CHECKING

from prisonpop_etl.domain.texts import say
from prisonpop_etl.extract.page import Phrase, Rule

if TYPE_CHECKING:
    from PIL.Image import Image

HOW_TO_INSTALL = say('To read scans, run `pip install ".[ocr]"` in the folder of prisonpop-etl')
PIXELS_PER_POINT = 300 / 72  # at which the smallest type that people print still has its shape
_MEMORY: ContextVar[Path | None] = ContextVar("memory", default=None)


@dataclass
class Recognized:
    """In points from the top left of the picture, once that is turned upright."""

    phrases: list[Phrase]
    across: list[Rule]
    down: list[Rule]
    size: tuple[float, float]
    turned: float  # degrees anticlockwise
    is_legible: bool


def is_installed() -> bool:
    return all(map(find_spec, ("rapidocr", "onnxruntime")))


@contextmanager
def remembering_in(folder: Path) -> Iterator[None]:
    token = _MEMORY.set(folder if folder.parent.is_dir() else None)
    try:
        yield
    finally:
        _MEMORY.reset(token)


def recognized(picture: "Image") -> Recognized:
    folder = _MEMORY.get()
    code = b"".join(path.read_bytes() for path in sorted(Path(__file__).parent.glob("*.py")))
    path = folder and folder / hashlib.sha256(code + picture.tobytes()).hexdigest()
    with suppress(Exception):  # not there, or damaged in any of the ways that a pickle can be
        if path:
            remembered: Recognized = pickle.loads(path.read_bytes())
            return remembered
    from prisonpop_etl.extract.scans.recognition import recognize

    result = recognize(picture)
    with suppress(OSError):
        if path:
            path.parent.mkdir(exist_ok=True)
            path.write_bytes(pickle.dumps(result))
    return result
