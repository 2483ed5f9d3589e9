"""Whatever the files say, the history can be summed, and only reports what some file printed."""

import random
from collections import Counter
from itertools import product

import pytest

from prisonpop_etl.domain.errors import UserError
from prisonpop_etl.domain.observations import ELEVEN_BANDS, SEXES, STATUSES, Key
from tests.harmonize.test_plausibility import month
from tests.support import REGIONS, harmonized, publication

AREAS = [
    [(None, None)],
    [(region, None) for region in REGIONS],
    [(region, f"{n}0{code}") for n, region in enumerate(REGIONS, 1) for code in range(1, 8)],
]
BANDS = [
    ELEVEN_BANDS,
    [(18, 29), (30, 54), (55, 64), (65, None)],
    [(14, 17), *ELEVEN_BANDS],
    [(18, 20), (21, 24), (25, 69), (70, 79), (80, None)],
    [(16, 24), (25, 29), (30, None)],
]


def random_table(chance):
    areas = chance.choice(AREAS)
    sexes = chance.choice([[None], SEXES, [None, *SEXES], ["male"]])
    statuses = chance.choice([[None], STATUSES[:2], [None, *STATUSES]])
    subjects = chance.choice(
        [
            [(None, None, None, "persons")],
            [(None, None, None, "persons"), (None, None, None, "capacity")],
            [(*band, None, "persons") for band in chance.choice(BANDS)],
            [(None, None, o, "charges") for o in chance.sample(["103", "239", "other", None], 3)],
        ]
    )
    size = (
        100_000 / len(areas) / len(subjects) * chance.choice([1, 1, 1, 1, 1.03, 0.6, 10, 0, 1e14])
    )
    share = {
        None: 1,
        "male": 0.9,
        "female": 0.1,
        "pretrial": 0.3,
        "sentenced": 0.7,
        "unclassified": 0,
    }
    when, losses = month(chance.randrange(5)), chance.choice([0, 0, 0.02, 0.4])
    return {
        Key(when, *area, sex, status, *subject): round(size / 100)
        * round(100 * share[sex] * share[status])
        for area, sex, status, subject in product(areas, sexes, statuses, subjects)
        if chance.random() >= losses
    }


@pytest.mark.parametrize("seed", range(60))
def test_the_history_of_random_files_holds_together(seed):
    chance = random.Random(seed)
    files = [random_table(chance) | random_table(chance) for _ in range(chance.randint(1, 7))]
    keys = [key for figures in files for key in figures]
    corrections = {
        key: chance.choice([None, 0, 900]) for key in chance.sample(keys, seed % 3 * bool(keys))
    }
    try:
        figures, _ = harmonized(*map(publication, files), corrections=corrections)
    except UserError as refusal:
        assert "corrections.csv, line" in str(refusal)
        return

    printed = {item for table in files for item in table.items()}
    for key, figure in figures.items():
        assert 0 <= figure.value < 2**53
        assert figure.provenance != "reported" or (key, figure.value) in printed
        assert figure.provenance == "imputed" or corrections.get(key) in (None, figure.value)
        for field, parts in (("sex", SEXES), ("legal_status", STATUSES)):
            found = [figures.get(key._replace(**{field: part})) for part in parts]
            if getattr(key, field) is None and key.measure == "charges":
                assert not any(found), "a total of charges stands beside its parts"
            elif getattr(key, field) is None and all(found):
                assert sum(part.value for part in found) == figure.value
    by_age = [key for key in figures if key.band in ELEVEN_BANDS]
    assert set(Counter(key[:4] for key in by_age).values()) <= {11}
    assert set(Counter(month for month, *_ in {key[:4] for key in by_age}).values()) <= {2, 12}
    places = Counter(
        (key.month, key.establishment, *key[3:]) for key in figures if key.establishment
    )
    assert set(places.values()) <= {1}
