"""The page that asks which establishment a printed name is, and what its form says."""

from prisonpop_etl.desk import facsimiles
from prisonpop_etl.desk.answer_form import Form
from prisonpop_etl.desk.views import Values, Visit
from prisonpop_etl.domain.errors import UserError
from prisonpop_etl.review.name_cases import NameCase
from prisonpop_etl.review.originals import open_original

_NEW = "(new)"  # which no identifier can be


def name(visit: Visit) -> Values:
    case = NameCase(visit.connection, visit.folder, visit.asked["id"])
    original = open_original(visit.connection, visit.folder, case.link["sha256"])
    return {
        "case": case,
        "original": original,
        "facsimile": facsimiles.of_row(original, case.link["location"], case.link["name"]),
        "new": _NEW,
    }


def decide(visit: Visit, form: Form) -> None:
    chosen = "".join(form.get("same_as", ()))
    if not chosen:
        raise UserError(visit.t("choose_establishment"))
    case = NameCase(visit.connection, visit.folder, visit.asked["id"])
    case.decide(None if chosen == _NEW else chosen, "".join(form.get("reason", ())))
