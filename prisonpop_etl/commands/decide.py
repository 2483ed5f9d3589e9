"""`prisonpop decide`."""

import logging
from argparse import Namespace
from collections.abc import Iterator

from prisonpop_etl.commands.printing import printable
from prisonpop_etl.domain.errors import UserError
from prisonpop_etl.domain.locations import located
from prisonpop_etl.domain.months import parse_month
from prisonpop_etl.domain.questions import Answer
from prisonpop_etl.domain.texts import Text, say, term
from prisonpop_etl.reading.result import Accepted, Passed
from prisonpop_etl.review.cases import Case, Draft, Trial
from prisonpop_etl.review.effects import Effect, effect_of
from prisonpop_etl.review.name_cases import NameCase, is_about_name
from prisonpop_etl.storage.decisions import undo_answers
from prisonpop_etl.storage.folder import WarehouseFolder
from prisonpop_etl.warehouse.published import open_published

log = logging.getLogger(__name__)
_SUDDEN_CHANGE = 0.06  # in a month; a refresh would warn of it too


def run(options: Namespace) -> int:
    folder, draft = WarehouseFolder(options.warehouse), _draft(options)
    if options.undo:
        if draft.verdict or draft.changes_reading or _names_establishment(options):
            raise UserError(say("--undo gives no new answer. Undo first, and then decide again."))
        return _undo(folder, options.id, draft.reason)
    with open_published(folder) as connection:
        if is_about_name(connection, options.id):
            return _decide_name(NameCase(connection, folder, options.id), options, draft)
        if _names_establishment(options):
            raise UserError(say("{id} is not about the name of an establishment.", id=options.id))
        case = Case(connection, folder, options.id)
        effect = effect_of(connection, case, trial := case.trial(draft))
        trial = trial if options.preview else case.decide(draft)
    for line in _describe(case, trial, effect):
        log.info(printable(line))
    if not options.preview:
        log.info(_saved(trial.answer))
    return 0


def _saved(answer: Answer) -> Text:
    return say(
        "Saved as {id}. The next refresh applies it, and `--undo` takes it back.", id=answer.id
    )


def _names_establishment(options: Namespace) -> bool:
    return bool(options.new) or options.same_as is not None


def _decide_name(case: NameCase, options: Namespace, draft: Draft) -> int:
    if draft.changes_reading or not _names_establishment(options):
        raise UserError(say("Answer with --same-as ESTABLISHMENT or --new, and nothing else."))
    if options.preview:
        answer = case.answer(options.same_as, draft.reason)
    else:
        answer = case.decide(options.same_as, draft.reason)
    log.info(printable(say("{answer}, in all its months.", answer=answer.describe())))
    if not options.preview:
        log.info(_saved(answer))
    return 0


def _draft(options: Namespace) -> Draft:
    try:
        month = parse_month(options.month) if options.month is not None else None
    except ValueError as error:
        raise UserError(say("--month: {cause}.", cause=error)) from error
    labels, cells = _pairs("--label", options.label), _pairs("--cell", options.cell)
    return Draft(options.reason, options.verdict, month, labels, cells, options.reach)


def _pairs(flag: str, given: list[str]) -> dict[str, str]:
    pairs: dict[str, str] = {}
    for text in given:
        name, _, value = (part.strip() for part in text.rpartition("="))
        if not name or not value:
            raise UserError(say("{flag} {text!r}: write it as TEXT=VALUE.", flag=flag, text=text))
        if pairs.setdefault(name, value) != value:
            raise UserError(say("{flag}: {name!r} is given two values.", flag=flag, name=name))
    return pairs


def _undo(folder: WarehouseFolder, wanted: str, reason: str) -> int:
    for answer in undo_answers(folder, wanted, reason):
        log.info(printable(say("Undid {id} ({answer}).", id=answer.id, answer=answer.describe())))
    log.info(say("The next refresh reads the files without it."))
    return 0


def _describe(case: Case, trial: Trial, effect: Effect) -> Iterator[str]:
    outcome, name = trial.outcome, case.original.name
    if isinstance(outcome, Accepted):
        count = sum(not found.is_total for found in outcome.observations)
        yield say(
            "{name}, {place}: {count:,} figures are read ({evidence}).",
            name=name,
            place=located(outcome.place),
            count=count,
            evidence=outcome.evidence,
        )
    elif isinstance(outcome, Passed):
        yield say(
            "{name}, {place}: it is left out, as {cause}.",
            name=name,
            place=located(outcome.place),
            cause=outcome.why,
        )
    for found in trial.still_open:
        yield say("Still open ({cause}): {detail}.", cause=term(found.cause), detail=found.detail)
    for month, before, after, added, changed, removed, earlier in effect.months:
        old, new = (
            say("none") if n is None else say("{value:,}", value=n) for n in (before, after)
        )
        counts = say(
            "{added:,} figures added, {changed:,} changed, {removed:,} removed",
            added=added,
            changed=changed,
            removed=removed,
        )
        yield say(
            "{month:%Y-%m}: people held, {old} to {new}; {counts}.",
            month=month,
            old=old,
            new=new,
            counts=counts,
        )
        if after and earlier and abs(after / earlier - 1) > _SUDDEN_CHANGE:
            yield say(
                "That is {change:+.0%} on the month before, which has {earlier:,}. "
                "Check it against the original.",
                change=after / earlier - 1,
                earlier=earlier,
            )
    if effect.further_months:
        yield say("It also touches {count} earlier months.", count=effect.further_months)
    yield from (finding.line for finding in effect.set_aside)
    if case.question.files > 1 and trial.answer.reach != "file":
        yield say("It holds for {count} more files of this layout.", count=case.question.files - 1)
