"""One count broken down by sex and legal status, kept consistent as claims about it arrive."""

from collections.abc import Callable
from typing import NamedTuple

from prisonpop_etl.domain.observations import SEXES, STATUSES, TOTAL, Group
from prisonpop_etl.domain.texts import joined, say, text_of
from prisonpop_etl.harmonize.figures import Figure, add_up, derive

Cells = dict[Group, Figure]

# Tables often print only pretrial and sentenced beside a total that includes the third status.
LARGEST_UNPRINTED_SHARE = 0.01

_BY_SEX = [Group(sex) for sex in SEXES]
_BY_STATUS = [Group(None, status) for status in STATUSES]
_CROSSED = [Group(sex, status) for sex in SEXES for status in STATUSES]
_SUMS = [
    *((Group(None, status), [Group(sex, status) for sex in SEXES]) for status in (None, *STATUSES)),
    *((Group(sex), [Group(sex, status) for status in STATUSES]) for sex in (None, *SEXES)),
]
_TWO_STATUSES = [
    (Group(sex, "pretrial"), Group(sex, "sentenced"), Group(sex, "unclassified"))
    for sex in (None, *SEXES)
]


class Conflict(Exception):
    """The cells cannot all be true."""


class Implausible(Conflict):
    """The cells add up, but the rest of the history speaks against one of them."""


class Rejection(NamedTuple):
    cells: Cells
    reason: str
    is_implausible: bool


class Breakdown:
    """Takes claims in order of precedence. Each split is accepted or rejected as a whole."""

    def __init__(self, objection: Callable[[Group, int], str | None] | None = None) -> None:
        """`objection` says why a value cannot be believed, if it cannot."""
        self._cells: Cells = {}
        self._accepted: set[Group] = set()
        self._disputed: set[Group] = set()
        self._objection = objection
        self.unprinted = 0  # people of neither printed status, taken as unclassified

    @property
    def cells(self) -> Cells:
        """A remainder never stands in for a published figure that was set aside."""
        hidden = {group for group in self._disputed - self._accepted if not self._is_sum(group)}
        return {group: figure for group, figure in self._cells.items() if group not in hidden}

    def claim(self, claimed: Cells) -> list[Rejection]:
        try:
            self._admit(claimed)
        except Conflict:
            return self._claim_split_by_split(claimed)
        return []

    def _claim_split_by_split(self, claimed: Cells) -> list[Rejection]:
        total, by_sex, by_status, crossed = (
            {group: claimed[group] for group in groups if group in claimed}
            for groups in ([TOTAL], _BY_SEX, _BY_STATUS, _CROSSED)
        )
        splits = [total, by_sex, by_status, crossed]
        if _sum(by_sex) is not None and _sum(by_sex) == _sum(by_status):
            splits = [by_sex, by_status, total, crossed]  # two witnesses outvote a mistyped total
        rejections: list[Rejection] = []
        for split in filter(None, splits):
            doubted = [r for r in rejections if TOTAL in r.cells or split is crossed]
            try:
                # An incomplete split cannot be checked, so it falls with what it is part of.
                if doubted and split is not total and _sum(split) is None:
                    raise Conflict(say("they are part of figures that were set aside"))
                self._admit(split)
            except Conflict as conflict:
                rejections.append(
                    Rejection(split, text_of(conflict), isinstance(conflict, Implausible))
                )
                self._disputed.update(split)
        return rejections

    def _admit(self, claimed: Cells) -> None:
        cells = dict(self._cells)
        for group, figure in claimed.items():
            if group in cells and cells[group].value != figure.value:
                raise Conflict(
                    say(
                        "{group} is {value:,} by figures that take precedence",
                        group=group.describe(),
                        value=cells[group].value,
                    )
                )
            if group not in self._accepted:
                cells[group] = figure
        _complete(cells)
        unprinted = self._settle_third_status(cells, claimed)
        if self._objection:
            for group, figure in cells.items():
                if figure.provenance != "corrected" and (
                    why := self._objection(group, figure.value)
                ):
                    raise Implausible(joined([group.describe(), why]))
        self._cells = cells
        self._accepted.update(claimed)
        self.unprinted = self.unprinted or unprinted

    def _settle_third_status(self, cells: Cells, claimed: Cells) -> int:
        """Returns how many people the total leaves over for a third status that is not printed."""
        unprinted, printed = 0, claimed.keys() | self._accepted
        for pretrial, sentenced, unclassified in _TWO_STATUSES:
            is_new = pretrial in claimed or sentenced in claimed
            if not (is_new and printed >= {pretrial, sentenced}) or unclassified in claimed:
                continue
            both = [cells[pretrial], cells[sentenced]]
            if unclassified not in cells:
                # With no total to say otherwise, the two printed statuses are all there are.
                cells[unclassified] = derive(0, both)
                _complete(cells)
            elif unclassified not in self._cells:
                whole = cells[Group(pretrial.sex)].value
                if cells[unclassified].value > LARGEST_UNPRINTED_SHARE * whole:
                    raise Conflict(_mismatch(Group(pretrial.sex), whole, add_up(both).value))
                unprinted = max(unprinted, cells[unclassified].value)
        return unprinted

    def _is_sum(self, group: Group) -> bool:
        """Whether accepted figures alone add up to this one."""
        for whole, parts in _SUMS:
            needed = [part for part in parts if part.legal_status != "unclassified"] or parts
            if whole == group and all(p in self._accepted or self._is_sum(p) for p in needed):
                return True
        return False


def _sum(split: Cells) -> int | None:
    """The sum of a split that has all its parts."""
    sexes = SEXES if any(group.sex for group in split) else (None,)
    statuses = STATUSES[:2] if any(group.legal_status for group in split) else (None,)
    if all(Group(sex, status) in split for sex in sexes for status in statuses):
        return sum(figure.value for figure in split.values())
    return None


def _complete(cells: Cells) -> None:
    """Add whatever follows exactly, or raise Conflict."""
    size = -1
    open_sums = _SUMS
    while size != len(cells):
        size = len(cells)
        still_open = []
        for whole, parts in open_sums:
            is_settled = _fill(cells, whole, parts)
            if not is_settled:
                still_open.append((whole, parts))
        open_sums = still_open


def _fill(cells: Cells, whole: Group, parts: list[Group]) -> bool:
    """Add what follows from one sum, and return whether all its figures are now known."""
    known = [cells[part] for part in parts if part in cells]
    unknown = len(parts) - len(known)
    if whole not in cells:
        if not unknown:
            cells[whole] = add_up(known)
        return not unknown
    subtotal = sum([figure.value for figure in known])
    rest = cells[whole].value - subtotal
    if rest < 0 or (rest and not unknown):
        raise Conflict(_mismatch(whole, cells[whole].value, subtotal))
    if unknown > 1 and rest:
        return False
    if unknown:
        remainder = derive(rest, [cells[whole], *known])
        cells.update({part: remainder for part in parts if part not in cells})
    return True


def _mismatch(whole: Group, value: int, subtotal: int) -> str:
    return say(
        "the parts add up to {subtotal:,} against a {group} count of {value:,}",
        subtotal=subtotal,
        group=whole.describe(),
        value=value,
    )
