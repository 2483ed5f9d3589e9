"""Shares a whole number out in proportion, so that the parts sum to it exactly."""

from collections.abc import Mapping
from typing import TypeVar

Part = TypeVar("Part")


def apportion(total: int, weights: Mapping[Part, float]) -> dict[Part, int]:
    """By largest remainders. With no weight anywhere, evenly."""
    whole = sum(weights.values())
    exact = {
        part: total * (weight / whole if whole else 1 / len(weights))
        for part, weight in weights.items()
    }
    shares = {part: int(share) for part, share in exact.items()}
    by_remainder = sorted(exact, key=lambda part: shares[part] - exact[part])
    for part in by_remainder[: total - sum(shares.values())]:
        shares[part] += 1
    return shares
