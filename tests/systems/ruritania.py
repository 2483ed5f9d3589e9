"""An invented prison system with three regions, no codes and counts in two parts."""

from tests.stages.files import workbook

DESCRIPTION = """\
id: ruritania
country: Ruritania
agency: SERPEN
time_zone: Europe/Vienna
first_report: 2020-01
size: {fewest_people: 2000, most_people: 20000, establishments: 12}
regions:
  sierra: Sierra
  costa: {name: Costa, words: [Litoral]}
  islas: {name: Islas, establishment_words: [Colonia]}
parts:
  civil: [fuero civil]
  marine: [fuero marino]
"""
PRISONS = {
    "Sierra": {"Penal Alamillo": 910, "Penal Brezal": 620, "Penal Cardal": 340, "Penal Dehesa": 55},
    "Costa": {"Penal Estero": 830, "Penal Faro": 570, "Penal Golfo": 260, "Penal Hondonada": 44},
    "Islas": {
        "Colonia Islote": 750,
        "Colonia Junco": 480,
        "Colonia Laja": 190,
        "Colonia Mangle": 33,
    },
}
MONTHS = "Enero", "Febrero", "Marzo", "Abril", "Mayo"


def described_in(folder, description=DESCRIPTION):
    folder.mkdir(exist_ok=True)
    (folder / "system.yml").write_text(description, "utf-8")
    (folder / "words.yml").write_text("establishment_types: [penal, colonia, reclusorio]\n")
    return folder


def rows_of(month, renamed=None):
    """Each prison's places, its men and women of each part, and its total; then the sums."""
    rows, subtotals = [], []
    for region, prisons in PRISONS.items():
        own = []
        for name, size in prisons.items():
            parts = [size + month, 10, size // 20 + month, 1]
            own.append([region, name, size, *parts, sum(parts)])
        for row in own:
            row[1:3] = (renamed or {}).get(row[1], row[1:3])
        subtotals.append([region, f"Total {region}", *_sums(own)])
        rows += [*own, subtotals[-1]]
    return [*rows, ["Total general", None, *_sums(subtotals)]]


def report(month, renamed=None, rows=None, source="Fuente: SERPEN"):
    """`month` counts from 1, and `renamed` gives some prisons another name and other places."""
    counts = [
        f"{sex} fuero {part}" for sex in ("Hombres", "Mujeres") for part in ("civil", "marino")
    ]
    return workbook(
        [f"Población intramural por establecimiento. {MONTHS[month - 1]} de 2024"],
        [],
        ["Regional", "Establecimiento", "Capacidad", *counts, "Total"],
        *(rows or rows_of(month, renamed)),
        [source],
    )


def _sums(rows):
    return [sum(column) for column in zip(*(row[2:] for row in rows), strict=True)]
