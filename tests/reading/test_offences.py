import csv
from pathlib import Path

import pytest

from prisonpop_etl.reading.vocabulary.offences import OffenceList
from tests.support import COLOMBIA, SHARED, needs_shared

SHIPPED = COLOMBIA.folder
OFFENCES = OffenceList([SHIPPED])
RENUMBERED = {"328B", "328C", "329", "335", "336"}


def rows_of(path: Path) -> list[dict[str, str]]:
    lines = path.read_text(encoding="utf-8").splitlines()
    return list(csv.DictReader(line for line in lines if not line.startswith("#")))


def test_each_heading_gives_its_own_article_unless_it_was_renumbered() -> None:
    rows = rows_of(SHIPPED / "offences.csv")
    assert len(rows) == len(OFFENCES.articles)
    assert all(all(row.values()) for row in rows)
    found = {row["offence"]: OFFENCES.article(row["name"].upper()) for row in rows}
    assert found == {key: None if key in RENUMBERED else key for key in found}


def test_each_other_wording_gives_a_listed_article_or_none() -> None:
    for row in rows_of(SHIPPED / "offence_labels.csv"):
        expected = None if row["offence"] == "unmapped:" else OFFENCES.articles[row["offence"]][0]
        assert OFFENCES.article(row["label"]) == expected, row["label"]


@pytest.mark.parametrize(
    ("label", "article"),
    [
        ("OMISION MEDIDAS SOCORRO ASISTENCIA HUMANITARIA", "152"),
        ("Emisión y/o transferencia ilegal de cheques", "248"),
        ("Tráfico, fabricación, venta o porte de estupefacientes", "376"),
        ("LESIONES PERSONALES CAUSANDO PERTURBACION FUNCIONAL", "114"),
        ("Lesiones personales con perturbación síquica", "115"),
        ("ALSAMIENTO DE VIENES", "253"),
        ("Fraude procesla", "453"),
        ("Omicidio culposo", "109"),
        ("Obtención de documento pública falsa", "288"),
        ("Receptación en grado de tentativa", "447"),
        ("Fuga de presos agravada", "448"),
        ("Tentativa de hurto c", "239"),
        ("Hurto (todas las modalidades)", "239"),
        ("Usura (nota: incluye la agravada)", "305"),
        ("Uso de software malicioso (Ley 1273 de 2009)", "269E"),
        ("Corrupción privada art. 16 Ley 1474 de 2011", "250A"),
        ("Art. 269G", "269G"),
        ("Combustibles (art. 319-1 Ley 599 de 2000)", "319-1"),
    ],
)
def test_kinds_of_rewording(label: str, article: str) -> None:
    assert OFFENCES.article(label) == article


@pytest.mark.parametrize(
    "label",
    [
        "Tráfico de estupefacientes Ley 30",
        "Celulares (art. 105 Ley 1453 de 2011)",
        "Art. 109 Código Penal Militar",
        "Art. 323 Decreto 100 de 1980",
        "Hurto (nota: jurisdicción indígena)",
        "Abuso de autoridad",
        "Tráfico de influencias",
        "Violación de derechos de autor",
        "Acceso carnal violento con menor de catorce años",
        "Acceso carnal no violento",
        "Porte de armas de fuego de uso privativo o municiones",
        "Acceso carnal violento mujeres",
        "Homicidio (mujeres)",
        "Delitos contra la vida",
        "Delitos contra el patrimonio",
        "Tentativa",
        "Extorsivo",
    ],
)
def test_other_laws_near_twins_and_wider_labels_stay_unmapped(label: str) -> None:
    assert OFFENCES.article(label) is None


def test_ordinary_labels_and_the_codes_titles_are_no_offences() -> None:
    ordinary = (
        "Hombres,Total,Central,Trabajo,Estudio,Ingresos,Fugas,Traslados,Intervención,Introducción,"
        "Incapacidad,Conclusión,Operaciones,Fuerza Pública,Detención domiciliaria,Libertad,"
        "Concepción,Concordia,Fundación,Purificación,Socorro,Honda,Perú,España,Estados Unidos,H,%"
    )
    titles = {offence.title for key, offence in OFFENCES.articles.items() if key != "269-1"}
    assert [label for label in (*ordinary.split(","), *titles) if OFFENCES.article(label)] == []


def test_a_renumbered_heading_is_whole_and_can_be_taught(tmp_path: Path) -> None:
    label = "invasion de areas de especial importancia ecologica"
    assert OFFENCES.article_or_unmapped(label) == f"unmapped:{label}"
    assert not OFFENCES.is_fragment(label)
    assert OFFENCES.is_fragment("especial importancia ecologica")
    (tmp_path / "offence_labels.csv").write_text(f"label,offence\n{label},336\n")
    assert OffenceList([SHIPPED, tmp_path]).article(label) == "336"


@needs_shared
def test_the_labels_of_inpecs_system() -> None:
    for row in rows_of(SHARED / "colombia/wording/offence_labels.csv"):
        # Three renumbered headings have no article there, and go under their numbers since 2021.
        allowed = {row["article"]} if row["article"] else {None, "332", "333", "334"}
        assert OFFENCES.article(row["label"]) in allowed, row["label"]
