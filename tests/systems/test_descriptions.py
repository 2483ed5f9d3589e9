"""A system is described by data, a warehouse keeps its own, and a fault is refused by its line."""

import re

import pytest

from prisonpop_etl.domain.errors import UserError
from prisonpop_etl.stages.adopting import adopt_system, checked_system
from prisonpop_etl.storage.bundled import PACKAGE
from tests.stages import files
from tests.support import COLOMBIA, ROOT
from tests.systems.ruritania import DESCRIPTION, described_in, report


@pytest.mark.parametrize(
    ("old", "new", "line", "cause"),
    [
        ("id: ruritania", "id: Ruri Tania", 1, "is not an identifier"),
        ("agency: SERPEN", "agencia: SERPEN", 3, "agencia"),
        ("agency: SERPEN\n", "", 1, "'agency' is missing"),
        ("Europe/Vienna", "Strelsau", 4, "is not a time zone"),
        ("2020-01", "enero", 5, "is not a month"),
        ("most_people: 20000", "most_people: 1000", 6, "must be above fewest_people"),
        ("establishments: 12", "establishments: doce", 6, "is not a whole number"),
        ("sierra: Sierra", "sierra: Sierra\n  sierra: Monte", 9, "'sierra' is given twice"),
        ("[Litoral]", "[Sierra]", 9, "another region has 'sierra' too"),
        ("words: [Litoral]", "establishment_codes: [199-101]", 9, "is not a code"),
        ("  marine: [fuero marino]\n", "", 11, "at least two"),
        ("country: Ruritania", "country: Ruritania\n\tsigns: [x]", 3, "not valid YAML"),
        ("[Litoral]}", "[Litoral]", 9, "not valid YAML"),
        ("id: ruritania", "format: 2\nid: ruritania", 1, "needs a newer release"),
    ],
)
def test_a_fault_is_refused_by_its_file_and_line(tmp_path, old, new, line, cause):
    described_in(tmp_path, DESCRIPTION.replace(old, new))
    with pytest.raises(UserError, match=rf"system\.yml, line {line}: .*{re.escape(cause)}"):
        checked_system(tmp_path)


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("words.yml", "filler: [a]\nfillers: [b]\n"),
        ("texts.yml", "region: {es: Zona, en: Zone}\nregoin: {es: Zona, en: Zone}\n"),
        ("texts.yml", "\nregion: {es: '{zona}', en: Zone}\n"),
        ("departments.yml", "sierra: [Alto]\nnorte: [Bajo]\n"),
        ("events.csv", "name,first_month\nA strike,soon\n"),
        ("reference_counts.csv", "month,sex,value,source\n2020-06,male,many,A book\n"),
        ("offences.csv", "offence,name\n,Robo\n"),
    ],
)
def test_so_is_a_fault_in_any_other_file(description, name, content):
    (description / name).write_text(content)
    with pytest.raises(UserError, match=rf"{name}, line 2"):
        checked_system(description)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_description_may_be_saved_by_notepad(description, encoding):
    (description / "system.yml").write_text(DESCRIPTION, encoding, newline="\r\n")
    assert list(checked_system(description).regions) == ["sierra", "costa", "islas"]


def test_a_warehouse_keeps_its_copy_and_refuses_another_system(ruritania, description):
    (description / "system.yml").unlink()
    assert list(ruritania.put("enero.xlsx", report(1)).refresh()) == ["2024-01"]
    with pytest.raises(UserError, match="holds the system 'ruritania'"):
        adopt_system(ruritania.folder, COLOMBIA.folder)
    assert ruritania.folder.load_system().id == "ruritania"


def test_a_colombian_warehouse_refuses_another_system(history, description):
    history.put("enero.xlsx", files.report("Enero de 2024", 16_000)).refresh()
    with pytest.raises(UserError, match="holds the system 'colombia'"):
        adopt_system(history.folder, description)
    assert not history.folder.system.exists()


def test_a_faulty_change_leaves_the_warehouses_copy_as_it_was(ruritania, description):
    described_in(description, DESCRIPTION.replace("Europe/Vienna", "Strelsau"))
    with pytest.raises(UserError):
        adopt_system(ruritania.folder, description)
    assert ruritania.folder.load_system().time_zone == "Europe/Vienna"


def test_no_code_names_the_example():
    sources = [*PACKAGE.rglob("*.py"), *PACKAGE.rglob("*.js"), *(ROOT / "sql").rglob("*.sql")]
    naming = re.compile("m[eé]xic|cereso|fuero", re.IGNORECASE)
    assert [path.name for path in sources if naming.search(path.read_text("utf-8"))] == []
