"""Every message has its Spanish, and every Spanish entry has its message."""

import ast
import pickle
import re
from collections import Counter
from datetime import date
from functools import cache
from string import Formatter

import pytest
import yaml

from prisonpop_etl.domain import observations
from prisonpop_etl.domain.locations import located
from prisonpop_etl.domain.questions import Cause
from prisonpop_etl.domain.texts import CATALOGUE, catalogue, in_both, joined, say, term
from prisonpop_etl.harmonize.claims import Subject
from prisonpop_etl.reading.result import InDoubt
from prisonpop_etl.storage.bundled import PACKAGE
from prisonpop_etl.warehouse.sql_files import sql_files
from prisonpop_etl.warehouse.suites import checks_of

# What takes a message, and as which argument.
MESSAGE_AT = {
    **dict.fromkeys(("UserError", "TooLarge", "Refused", "Skipped", "Unfamiliar"), 0),
    **dict.fromkeys(("CannotProject", "Conflict", "Implausible"), 0),
    **dict.fromkeys(("log.info", "log.warning", "log.error"), 0),
    **dict.fromkeys(("Finding", "InDoubt", "Problem", "Unread"), 1),
    "Passed": 2,
    "Doubt": 3,
}


@cache
def modules():
    return {path: ast.parse(path.read_bytes()) for path in sorted(PACKAGE.rglob("*.py"))}


def calls(tree):
    found = (node for node in ast.walk(tree) if isinstance(node, ast.Call))
    return [(ast.unparse(call.func), call) for call in found if call.args]


@cache
def sayings():
    return [
        (path.name, call)
        for path, tree in modules().items()
        for name, call in calls(tree)
        if name == "say"
    ]


def wordings():
    """Those with any word of their own."""
    said = {call.args[0].value for _, call in sayings() if isinstance(call.args[0], ast.Constant)}
    said |= {check.finding for table in sql_files() for check in checks_of(table) if check.finding}
    return {w for w in said if any(re.search("[A-Za-z]", p[0]) for p in Formatter().parse(w))}


def placeholders(wording):
    """A choice between singular and plural counts only as a use of its name."""
    fields = [field[1:] for field in Formatter().parse(wording) if field[1]]
    return {name for name, _, _ in fields}, {field for field in fields if "|" not in field[1]}


def is_plain(node, scope):
    """Whether it may be a string that was made without `say`, and so has no Spanish."""
    match node:
        case ast.Constant(str()) | ast.JoinedStr() | ast.BinOp():
            return True
        case ast.Call(ast.Name("str") | ast.Attribute(attr="join" | "format")):
            return True
        case ast.Call(ast.Name("printable"), [inner]):
            return is_plain(inner, scope)
        case ast.IfExp(_, one, other) | ast.BoolOp(_, [one, other]):
            return is_plain(one, scope) or is_plain(other, scope)
        case ast.Name(name):
            return any(
                isinstance(found, ast.AugAssign) or is_plain(found.value, ast.Pass())
                for found in ast.walk(scope)
                if isinstance(found, ast.Assign | ast.AugAssign)
                and name in map(ast.unparse, getattr(found, "targets", None) or [found.target])
            )
    return False


def plain_messages(tree):
    functions = (node for node in ast.walk(tree) if isinstance(node, ast.FunctionDef))
    return {
        call.lineno
        for function in functions
        for name, call in calls(function)
        if len(call.args) > MESSAGE_AT.get(name, len(call.args))
        and is_plain(call.args[MESSAGE_AT[name]], function)
    }


def test_every_wording_has_its_spanish_and_no_entry_is_unused():
    assert wordings() == catalogue().keys()


def test_no_wording_is_entered_twice():
    files = (yaml.compose(path.read_bytes(), yaml.CSafeLoader) for path in CATALOGUE.glob("*.yml"))
    counts = Counter(english.value for entries in files for english, _ in entries.value)
    assert [english for english, count in counts.items() if count > 1] == []


def test_the_spanish_has_the_same_placeholders():
    assert [e for e, s in catalogue().items() if placeholders(e) != placeholders(s)] == []


def test_each_wording_is_written_out_and_is_given_its_values():
    computed = {name for name, call in sayings() if not isinstance(call.args[0], ast.Constant)}
    assert computed == {"texts.py", "validation.py"}  # `joined`, and the checks' own wordings
    for name, call in sayings():
        if name not in computed:
            given = {keyword.arg for keyword in call.keywords}
            assert placeholders(call.args[0].value)[0] == given, (name, call.lineno)


def test_no_message_is_made_from_a_plain_string():
    found = {path.name: plain_messages(tree) for path, tree in modules().items()}
    assert {name: lines for name, lines in found.items() if lines} == {}


@pytest.mark.parametrize(
    "body",
    [
        "raise UserError('No.')",
        "what = f'{n} is odd.'; Finding(code, what)",
        "what = say('Odd.'); what += more; Finding(code, what)",
        "raise Refused(str(error))",
    ],
)
def test_a_plain_message_would_be_noticed(body):
    assert plain_messages(ast.parse(f"def f(): {body}")) == {1}


def test_every_code_that_messages_name_has_its_term():
    lists = "SEXES", "STATUSES", "MEASURES", "FURTHER_MEASURES"
    codes = {*Cause, *Subject, *(code for name in lists for code in getattr(observations, name))}
    codes |= {f"{sex} {status}" for sex in observations.SEXES for status in observations.STATUSES}
    assert codes <= catalogue("terms").keys()


@pytest.mark.parametrize(
    ("text", "english", "spanish"),
    [
        (say("{n:,.1f}", n=1234.5), "1,234.5", "1.234,5"),
        (say("{day}", day=date(2019, 3, 5)), "2019-03-05", "5 de marzo de 2019"),
        (say("{count:,} files, all whole", count=1), "1 files, all whole", "1 archivo, sin daños"),
        (joined([term("male"), "", "a{b}"], say(" and ")), "male and a{b}", "hombres y a{b}"),
        (located("page 3, row 2 to line 4"), None, "página 3, fila 2 a línea 4"),
        (located("row 1!B7"), None, "row 1!B7"),
        (in_both("As it was stored.", None), None, "As it was stored."),
        (say("{cause}.", cause=InDoubt(Cause.SUMS, say("none"))), "none.", "sin dato."),
    ],
)
def test_a_text_keeps_both_languages_through_a_pickle(text, english, spanish):
    loaded = pickle.loads(pickle.dumps(text))
    assert (loaded, loaded.spanish) == (english or text, spanish)
