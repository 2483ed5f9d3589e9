"""Our own files, damaged at random: in their bytes, or inside their ZIP or their PDF streams."""

import io
import random
import re
import zipfile
from functools import partial

import pytest
from reportlab import rl_config

from tests.extract.test_sheets import WITH_HIDDEN_CELLS
from tests.reading.layouts import FILE_TYPES, random_sample
from tests.reading.layouts.spreadsheets import to_zip

_ODD_NUMBERS = b"0", b"-1", b"99999999999", b"1e308", b"nan", b"", b"1048577", b"0.0000001"
_SAMPLES = 12
_JSON = b'[{"a_o": "2019", "mes": "3", "regional": "Norte", "hombres": 120, "mujeres": "9"}]'


def _random_file(file_type, seed):
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(rl_config, "pageCompression", 0)
        return random_sample(seed % _SAMPLES, file_type).content


ORIGINALS = {file_type: partial(_random_file, file_type) for file_type in FILE_TYPES} | {
    f"small {kind}": lambda _, content=content: content
    for kind, content in (WITH_HIDDEN_CELLS | {"JSON": _JSON}).items()
}


def mutated(kind, seed):
    chance, content = random.Random(seed), ORIGINALS[kind](seed)
    if not content.startswith(b"PK") or chance.random() < 0.15:
        return _damaged(content, chance)
    with zipfile.ZipFile(io.BytesIO(content)) as package:
        parts = {name: package.read(name) for name in package.namelist()}
    [name] = chance.choices(list(parts), [len(part) + 1 for part in parts.values()])
    return to_zip(parts | {name: _damaged(parts[name], chance)})


def _damaged(content, chance):
    content = bytearray(content)
    for _ in range(chance.choice([1, 2, 5, 20])):
        start = chance.randrange(len(content) + 1)
        stop, way = start + chance.randrange(1, 60), chance.randrange(8)
        if way < 4 and (number := re.compile(rb"\d+").search(content, start)):
            content[number.start() : number.end()] = chance.choice(_ODD_NUMBERS)
        elif way == 4:
            del content[start:stop]
        elif way == 5:
            content[start:start] = content[start:stop] * chance.choice([1, 50])
        else:
            content[start : start + 1] = chance.randbytes(1)
    return bytes(content)
