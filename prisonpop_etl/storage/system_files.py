"""Reads the folder that describes a prison system. A fault is refused by its file and line."""

import codecs
import re
from datetime import date
from functools import cache
from pathlib import Path
from zoneinfo import ZoneInfo, ZoneInfoNotFoundError

from prisonpop_etl.domain.errors import UserError
from prisonpop_etl.domain.months import parse_month
from prisonpop_etl.domain.systems import DefaultRates, Region, Size, System, Texts
from prisonpop_etl.domain.texts import LANGUAGES, Text, in_both, say, text_of
from prisonpop_etl.storage.bundled import PACKAGE
from prisonpop_etl.storage.defaults import SOURCE_NAMES
from prisonpop_etl.storage.disk import digest_of_files
from prisonpop_etl.storage.settings import check_source
from prisonpop_etl.storage.yaml_values import YamlValue, load_yaml

FORMAT_VERSION = 1
DEFAULT_FOLDER = PACKAGE / "colombia"
FILE_NAMES = (
    "system.yml",
    "words.yml",
    "texts.yml",
    "departments.yml",
    "events.csv",
    "offences.csv",
    "offence_labels.csv",
    "reference_counts.csv",
)
_REQUIRED = "id", "country", "agency", "time_zone", "first_report", "size", "regions"
_OPTIONAL = "format", "signs", "parts", "sources", "default_rates"
_IDENTIFIER = re.compile(r"[a-z][a-z0-9_]*")
_CODES = re.compile(r"([1-9][0-9]{2,3})(?: ?- ?([1-9][0-9]{2,3}))?")  # as the reader knows codes
_PLACEHOLDER = re.compile(r"\{\w*\}|[{}]")


@cache
def default_system() -> System:
    """Return the system that is shipped, which is Colombia's."""
    return _read(DEFAULT_FOLDER)


def load_system(folder: Path) -> System:
    """Return the system that a folder describes. It is read again only when its files change."""
    if not (folder / "system.yml").is_file():
        raise UserError(
            say("{path} describes no prison system: it has no system.yml.", path=folder)
        )
    if folder.resolve() == DEFAULT_FOLDER.resolve():
        return default_system()
    return _load(folder, digest_of_system(folder))


def digest_of_system(folder: Path) -> str:
    return digest_of_files(*(folder / name for name in FILE_NAMES))


def yaml_in(path: Path) -> YamlValue:
    """Return the top value of a YAML file. A file that is not there is taken as empty."""
    content = path.read_bytes() if path.is_file() else b""
    is_utf_16 = content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    try:
        return load_yaml(path, content.decode("utf-16" if is_utf_16 else "utf-8-sig"))
    except UnicodeDecodeError as error:
        line = content.count(b"\n", 0, error.start) + 1
        raise UserError(
            say("{path}, line {line}: save the file as UTF-8.", path=path, line=line)
        ) from error


@cache
def _load(folder: Path, _version: str) -> System:
    _check_texts(folder / "texts.yml")
    return _read(folder)


def _read(folder: Path) -> System:
    description = yaml_in(folder / "system.yml")
    version = description.entries().get("format")
    if version and version.whole_number() > FORMAT_VERSION:
        raise version.fault(say("this format needs a newer release of prisonpop-etl"))
    fields = description.fields(_REQUIRED, _OPTIONAL)
    return System(
        folder=folder,
        id=_identifier(fields["id"].text(), fields["id"]),
        country=_in_both_languages(fields["country"]),
        agency=_plain_name(fields["agency"]),
        signs=_texts_or_none(fields.get("signs")),
        time_zone=_time_zone(fields["time_zone"]),
        first_report=_month(fields["first_report"]),
        size=_size(fields["size"]),
        regions=_regions(fields["regions"]),
        parts=_parts(fields["parts"]) if "parts" in fields else {},
        sources=_sources(fields["sources"]) if "sources" in fields else {},
        default_rates=_rates(fields["default_rates"]) if "default_rates" in fields else None,
        texts=_texts(folder / "texts.yml"),
    )


def _texts_or_none(value: YamlValue | None) -> tuple[str, ...]:
    return value.texts() if value else ()


def _identifier(text: str, value: YamlValue) -> str:
    if not _IDENTIFIER.fullmatch(text):
        raise value.fault(
            say("{text!r} is not an identifier: use a to z, digits and underscores", text=text)
        )
    return text


def _plain_name(value: YamlValue) -> str:
    """Return a name that can stand in a page's texts, where braces and bars have a meaning."""
    if re.search(r"[{}|]", value.text()):
        raise value.fault(say("a name cannot have braces or bars"))
    return value.text()


def _in_both_languages(value: YamlValue) -> Text:
    if not value.is_mapping:
        return in_both(_plain_name(value), None)
    names = value.fields(LANGUAGES)
    return in_both(_plain_name(names["en"]), _plain_name(names["es"]))


def _time_zone(value: YamlValue) -> str:
    try:
        ZoneInfo(value.text())
    except (ZoneInfoNotFoundError, ValueError, OSError) as error:
        raise value.fault(
            say("{text!r} is not a time zone such as America/Lima", text=value.text())
        ) from error
    return value.text()


def _month(value: YamlValue) -> date:
    try:
        month = parse_month(value.text())
    except ValueError as error:
        raise value.fault(text_of(error)) from error
    if month > date.today():
        raise value.fault(say("{month:%Y-%m} has not begun", month=month))
    return month


def _size(value: YamlValue) -> Size:
    fields = value.fields(Size._fields)
    size = Size(**{name: field.whole_number() for name, field in fields.items()})
    if size.fewest_people >= size.most_people:
        raise fields["most_people"].fault(say("most_people must be above fewest_people"))
    return size


def _regions(value: YamlValue) -> dict[str, Region]:
    regions = {}
    taken: set[object] = set()  # the names and codes of the regions so far
    for identifier, entry in value.entries().items():
        region = _region(entry)
        own: set[object] = {word.casefold() for word in (region.name, *region.words)}
        own.update(*region.establishment_codes, [region.code] if region.code else [])
        if shared := own & taken:
            raise entry.fault(say("another region has {text!r} too", text=min(map(str, shared))))
        taken |= own
        regions[_identifier(identifier, entry)] = region
    if not regions:
        raise value.fault(say("a system needs at least one region"))
    return regions


def _region(value: YamlValue) -> Region:
    if not value.is_mapping:
        return Region(_plain_name(value))
    fields = value.fields(["name"], Region._fields[1:])
    codes = fields["establishment_codes"].values() if "establishment_codes" in fields else []
    return Region(
        name=_plain_name(fields["name"]),
        words=_texts_or_none(fields.get("words")),
        code=_codes(fields["code"])[0] if "code" in fields else None,
        establishment_codes=tuple(map(_codes, codes)),
        establishment_words=_texts_or_none(fields.get("establishment_words")),
    )


def _codes(value: YamlValue) -> range:
    match = _CODES.fullmatch(value.text())
    codes = range(int(match[1]), int(match[2] or match[1]) + 1) if match else range(0)
    if not codes:
        raise value.fault(
            say(
                "{text!r} is not a code of three or four digits, or a range such as 101-199",
                text=value.text(),
            )
        )
    return codes


def _parts(value: YamlValue) -> dict[str, tuple[str, ...]]:
    parts = {}
    for name, words in value.entries().items():
        if not words.texts():
            raise words.fault(say("a text is needed here"))
        parts[_identifier(name, words)] = words.texts()
    if len(parts) < 2:
        raise value.fault(say("counts that are printed in parts have at least two"))
    return parts


def _sources(value: YamlValue) -> dict[str, tuple[str, ...]]:
    sources = {}
    for name, addresses in value.fields((), SOURCE_NAMES).items():
        try:
            check_source(name, list(addresses.texts()))
        except ValueError as error:
            raise addresses.fault(text_of(error)) from error
        sources[name] = addresses.texts()
    return sources


def _rates(value: YamlValue) -> DefaultRates:
    fields = value.fields(DefaultRates._fields)
    rates = DefaultRates(**{name: field.number() for name, field in fields.items()})
    if rates.conviction_rate >= 1:
        raise fields["conviction_rate"].fault(say("conviction_rate must be below 1"))
    return rates


def _texts(path: Path) -> Texts:
    texts: Texts = {}
    for key, value in yaml_in(path).entries().items():
        texts[key] = {language: text.text() for language, text in value.fields(LANGUAGES).items()}
    return texts


def _check_texts(path: Path) -> None:
    """Refuse a text that neither the report nor the desk has, or that they could not fill in."""
    own = yaml_in(path).entries()
    if not own:
        return
    shipped = _texts(PACKAGE / "report/page/texts.yml") | _texts(PACKAGE / "desk/texts.yml")
    for key, value in own.items():
        if key not in shipped and not key.startswith("event "):
            raise value.fault(say("the report and the desk have no text called {key!r}", key=key))
        usual = "".join(shipped.get(key, {}).values())
        known = {"{country}", "{agency}", *_PLACEHOLDER.findall(usual)}
        for text in value.fields(LANGUAGES).values():
            if unknown := set(_PLACEHOLDER.findall(text.text())) - known:
                raise text.fault(say("{text!r} cannot be filled in", text=min(unknown)))
