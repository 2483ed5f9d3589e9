"""What no browser would complain of until a reader came upon it."""

import re
from collections import Counter

from prisonpop_etl.report.writing import page_scripts, page_texts

SCRIPTS = "\n".join(path.read_text("utf-8") for path in page_scripts())


def test_every_text_is_in_both_languages_with_the_same_blanks():
    for key, text in page_texts().items():
        assert set(text) == {"es", "en"}, key
        spanish, english = (set(re.findall(r"\{\w+\}", words)) for words in text.values())
        assert spanish == english, key


def test_every_text_that_a_script_names_is_there():
    asked = set(re.findall(r'(?:\b(?:t|missing|subheading)\(|needs: )"(\w+)"', SCRIPTS))
    assert asked
    assert asked - page_texts().keys() == set()


def test_no_script_replaces_anothers_function():
    names = Counter(re.findall(r"^(?:async )?function (\w+)", SCRIPTS, re.M))
    assert max(names.values()) == 1, names.most_common(1)
