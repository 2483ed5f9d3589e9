"""Every method behind one interface: a history and a horizon in, a projection out."""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from prisonpop_etl.projections.inputs import History
    from prisonpop_etl.projections.results import Projection

METHODS = ("sarima", "censal_ratio", "state_space", "combined")


def run_method(name: str, history: "History", horizon: int, **options: object) -> "Projection":
    """Raises CannotProject. No method ever answers with another's numbers."""
    # Imported on demand: statsmodels takes seconds to load.
    from threadpoolctl import threadpool_limits

    module = import_module(f"{__package__}.{name}")
    with threadpool_limits(1):  # on matrices this small, threads only get in each other's way
        projection: Projection = module.project(history, horizon, **options)
    return projection
