from tests.support import codes, harmonized, key, publication


def entries(**fields):
    return key("2019-12", measure="admissions", **fields)


def band(first, last):
    return key(
        "2019-12", legal_status="pretrial", measure="remand_time", months_from=first, months_to=last
    )


def values(figures):
    return {key: figure.value for key, figure in figures.items()}


def test_a_total_is_worked_out_only_from_all_its_parts_and_never_joins_the_people_held():
    printed = {entries(legal_status="pretrial"): 10, entries(legal_status="sentenced"): 5}
    printed |= {entries(span=12, sex="male"): 99, band(0, 5): 7, band(12, None): 2}
    figures, findings = harmonized(publication(printed))
    assert (values(figures), findings) == (printed | {entries(): 15}, [])
    assert figures[entries()].provenance == "derived"


def test_the_first_file_wins_and_two_files_bands_are_never_mixed():
    newer = publication({entries(): 15, band(0, 5): 7, band(6, None): 2}, "newer")
    older = publication({entries(): 16, band(0, 11): 8, band(12, None): 1}, "older")
    figures, findings = harmonized(newer, older)
    assert values(figures) == {entries(): 15, band(0, 5): 7, band(6, None): 2, band(None, None): 9}
    assert [(str(f.code), f.file_name) for f in findings] == [("further_differs", "older")]


def test_a_correction_replaces_or_withdraws_a_flow():
    file = publication({entries(): 15, entries(span=12): 9999})
    figures, findings = harmonized(file, corrections={entries(): 51, entries(span=12): None})
    assert (values(figures), codes(findings)) == ({entries(): 51}, [])
    assert figures[entries()].provenance == "corrected"


def test_parts_that_miss_their_total_are_reported():
    printed = {entries(): 20, entries(sex="male"): 10, entries(sex="female"): 1}
    assert codes(harmonized(publication(printed))[1]) == ["further_differs"]
