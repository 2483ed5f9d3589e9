"""Random tables in random layouts."""

from dataclasses import replace
from datetime import date
from html import escape
from random import Random
from typing import NamedTuple

from prisonpop_etl.domain.observations import ELEVEN_BANDS, STATUSES

from .figures import FOUR_BANDS, PLACE, TIME, Census, Cube
from .grid import Table, side_by_side, stacked
from .pdf import BOLD, Look, to_pdf
from .pivot import Layout, pivot
from .sample import Sample, sample_of
from .spreadsheets import WORKBOOKS, html_table, to_csv, to_html
from .wording import PROSE, Words

FILE_TYPES = ("xlsx", "xls", "ods", "html", "csv", "pdf")
SUBJECTS = ("establishment", "region", "age", "offence", "period")
OFFICE = "Instituto Nacional Penitenciario y Carcelario"
SMALLEST_TYPE = 6  # points
MOST_ROWS, MOST_COLUMNS, MOST_CELLS = 130, 60, 1300


class Section(NamedTuple):
    """One cube, as one table or as a table for each member of some dimension."""

    cube: Cube
    tables: dict[str, Table]  # by sheet name
    needs_sheets: bool
    description: str


def random_sample(seed: int, file_type: str) -> Sample:
    if file_type not in FILE_TYPES:
        raise ValueError(f"unknown file type {file_type!r}")
    rng = Random(f"{seed} {file_type}")
    month = date(rng.randint(2012, 2024), rng.randint(1, 12), 1)
    statuses = rng.choice((STATUSES[:2], STATUSES[1::-1], STATUSES))
    census = Census(rng, month, statuses, rng.choice((FOUR_BANDS, ELEVEN_BANDS)))
    words, dated_banner = Words(rng), rng.random() < 0.35
    banner = [OFFICE] * rng.randint(0, 1) + [words.dated("cut-off", month)] * dated_banner
    banner += [words.print_date(month)] * (rng.random() < 0.4)
    look = _look(rng) if file_type == "pdf" else None
    separator = rng.choice([".", ".", ",", ""] + [None] * 5 * (file_type in WORKBOOKS))
    zero = rng.choice((0, 0, "-", "\N{EN DASH}", None))

    plan = [(subject, "intramural") for subject in rng.sample(SUBJECTS, rng.choice((1, 1, 2, 3)))]
    if rng.random() < 0.45:
        decoy = (rng.choice(SUBJECTS), rng.choice(("home", "tagged")))
        plan.insert(rng.randint(0, len(plan)), decoy)
    sections, shown = [], []
    for subject, population in plan:
        while True:
            section = _section(rng, census, subject, population, file_type, not dated_banner)
            tables = {name: t.printed(separator, zero) for name, t in section.tables.items()}
            if all(_fits(table, look, len(tables)) for table in tables.values()):
                break
        sections.append(section._replace(tables=tables))
        shown += [section.cube] * (population == "intramural")

    content, choices = (
        _as_pdf(rng, sections, banner, look)
        if look
        else _as_sheets(rng, sections, banner, file_type)
    )
    summary = f"seed {seed}, {month:%Y-%m}, {banner=}, {separator=}, {zero=}, {choices}"
    description = "\n".join([summary, *(section.description for section in sections)])
    return sample_of(
        f"reporte.{'xls' if file_type == 'html' else file_type}", description, content, shown
    )


def _layout(rng: Random, subject: str, intramural: bool) -> tuple[Layout, str | None]:
    """A layout, and the dimension (if any) that is left to the titles."""
    groups = rng.sample(("sex", "legal_status"), rng.choice((0, 1, 1, 2, 2, 2)))
    labels = rng.choice(("merged", "merged", "repeated", "blank", "outline"))
    main = [subject]
    if subject == "establishment":
        apart = rng.choice((["code", "name"], ["name", "code"], main))
        main = ["region", *(main if labels == "outline" else apart)]
    elif subject == "period":
        main = rng.choice((main, ["year", "month"]))
    if subject in ("age", "offence", "period") and rng.random() < 0.25:
        groups = [*groups[:1], "region"]
    splittable = groups + [name for name in main[:-1] if name in ("region", "year")]
    split = rng.choice(splittable) if splittable and rng.random() < 0.25 else None
    if intramural and subject != "establishment" and rng.random() < 0.15:
        groups.insert(rng.randint(0, len(groups)), "population")

    down, across = ([name for name in names if name != split] for names in (main, groups))
    if across and rng.random() < 0.3:
        down.insert(rng.choice((0, len(down))), across.pop(rng.randrange(len(across))))
    if down[-2:] == ["year", "month"] and rng.random() < 0.3:
        across.insert(0, down.pop(-2))
    positions = ("last", "last", "first", None)
    layout = Layout(
        down=tuple(down),
        across=tuple(across),
        totals_down=rng.choice(positions),
        totals_across=rng.choice(positions),
        subtotals=rng.random() < 0.7,
        labels=labels,
        headings=rng.choice(("merged", "merged", "repeated", "blank", "joined")),
        extras=_extras(rng, {*down, split} - {None}, set(across), intramural),
        transposed=rng.random() < 0.3,
    )
    return layout, split


def _extras(rng: Random, down: set[str], across: set[str], intramural: bool) -> tuple[str, ...]:
    options = [()]
    if intramural and down <= {"region", *PLACE, *TIME} and across <= {"sex", "legal_status"}:
        options += [("capacity",), ("capacity", "crowding"), ("capacity", "excess", "crowding")]
    if not (down | across) & {"population", *TIME}:
        options += [(), ("share",), ("paired",) if across else ()]
    return rng.choice(options)


def _section(rng, census: Census, subject, population, file_type, dated: bool) -> Section:
    layout, split = _layout(rng, subject, population == "intramural")
    dimensions, words = (*layout.down, *layout.across), Words(rng)
    cube = census.cube(*dimensions, split, capacity="capacity" in layout.extras)
    if population != "intramural":
        cube = cube.look_alikes[population]
    where = "a cargo del INPEC" if "population" in dimensions else f"- {words[population]}"
    title = f"{words['people']} {where}"
    if subject == "offence":
        title = f"{rng.choice(('Modalidades delictivas', 'Delitos registrados'))}. {title}"
    elif subject == "period":
        title += rng.choice((". Serie mensual", ", al cierre de cada mes"))
    elif rng.random() < 0.6:
        title += f", por {words[subject].lower()}"
    date_lines = [words.dated("cut-off", census.month)] * (dated and subject != "period")
    # The notes on what is left out would contradict a table of other populations.
    pure = population == "intramural" and "population" not in dimensions
    notes = [words["note"] if pure else "Fuente: INPEC"] * rng.randint(0, 1)
    in_sheet_name = bool(split) and file_type in WORKBOOKS and rng.random() < 0.5
    one_line, tables = rng.random() < 0.3, {}
    for member in cube.members(split) if split else [None]:
        name = str(words.label(split, member)) if split else words[subject]
        part = [f"{words[split]}: {name}"] if split and not in_sheet_name else []
        above = [words.case(line) for line in (title, *part, *date_lines)]
        above = [". ".join(above)] if one_line else above
        fixed = {split: member} if split else {}
        tables[name] = pivot(cube, replace(layout, fixed=fixed), words, above, notes)
    description = f"{population} {above}, {split=}, {in_sheet_name=}, {layout}"
    return Section(cube, tables, in_sheet_name, description)


def _fits(table: Table, look: Look | None, copies: int) -> bool:
    rows, columns = len(table.rows), len(table.rows[0])
    if rows > MOST_ROWS or columns > MOST_COLUMNS or rows * columns * copies > MOST_CELLS:
        return False
    return look is None or look.fitted_size(table) >= SMALLEST_TYPE


def _look(rng: Random) -> Look:
    columns = rng.choice((1, 1, 1, 2))
    return Look(
        rules=rng.choice(("grid", "horizontal", "shaded", "none")),
        font=rng.choice(list(BOLD)[:2]),
        size=rng.choice((7, 8, 9, 10)),
        landscape=rng.random() < 0.2 + 0.2 * columns,
        columns=columns,
        centred=rng.random() < 0.3,
        label_width=rng.choice((11, 16, 26)),
        rotated_headings=rng.random() < 0.2,
        repeat_headings=rng.random() < 0.6,
    )


def _as_pdf(rng, sections: list[Section], banner: list[str], look: Look) -> tuple[bytes, str]:
    if banner and rng.random() < 0.5:
        look, banner = replace(look, header="   |   ".join(banner)), []
    parts, caption = list(banner), rng.choice(("Tabla {}. ", "Cuadro No. {} - ", ""))
    tables = [table for section in sections for table in section.tables.values()]
    for number, table in enumerate(tables, start=1):
        parts += [PROSE] * rng.randint(look.columns - 1, 2 * look.columns - 1)
        title, *rest = table.above
        parts.append(replace(table, above=[caption.format(number) + title, *rest]))
    return to_pdf(look, *parts), str(look)


def _as_sheets(rng, sections: list[Section], banner: list[str], file_type) -> tuple[bytes, str]:
    arrange, gap = rng.choice((stacked, stacked, side_by_side)), rng.randint(1, 3)
    top, left, together = rng.randint(0, 3), rng.randint(0, 2), rng.random() < 0.6
    encoding = rng.choice(("utf-8", "windows-1252"))
    choices = f"{arrange.__name__}, {gap=}, {top=}, {left=}"

    def sheet(tables: list[Table]) -> list[list]:
        rows = [[line] for line in banner] + [[]] * bool(banner)
        rows += arrange([table.block() for table in tables], gap)
        return [[]] * top + [[None] * left + row for row in rows]

    tables = [table for section in sections for table in section.tables.values()]
    if file_type == "csv":
        dialect = rng.choice(";;,\t|"), rng.choice((encoding, "utf-8-sig"))
        return to_csv(sheet(tables), *dialect), f"{choices}, {dialect}"
    if file_type == "html" and together:
        return to_html(html_table(sheet(tables)), encoding), f"{choices}, one <table>, {encoding}"
    if file_type == "html":
        body = _tagged("p", banner) + "".join(
            _tagged("h3", t.above) + html_table(t.rows, t.head) + _tagged("p", t.below)
            for t in tables
        )
        return to_html(body, encoding), f"a <table> each, {encoding}"
    sheets, shared = {}, []
    for number, section in enumerate(sections, start=1):
        if section.needs_sheets:
            for name, table in section.tables.items():
                taken = name.lower() in map(str.lower, sheets)
                sheets[f"{name[:27]} ({number})" if taken else name[:31]] = sheet([table])
        elif together:
            shared += section.tables.values()
        else:
            sheets[f"Cuadro {number}"] = sheet(list(section.tables.values()))
    sheets |= {"Hoja1": sheet(shared)} if shared else {}
    try:
        content = WORKBOOKS[file_type](sheets)
    except ValueError:  # wider than the 256 columns of an .xls
        content = WORKBOOKS["xlsx"](sheets)
    return content, f"{choices}, sheets {list(sheets)}"


def _tagged(tag: str, lines: list[str]) -> str:
    return "".join(f"<{tag}>{escape(line)}</{tag}>" for line in lines)
