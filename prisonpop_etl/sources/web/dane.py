"""DANE's population workbooks."""

from collections.abc import Sequence

from prisonpop_etl.findings import Finding
from prisonpop_etl.sources.web.client import FetchError, Unreachable
from prisonpop_etl.sources.web.downloads import Downloads, is_document

WORKBOOKS = (
    "Nacional/PPED-AreaSexoEdadNac-2018-2070.xlsx",
    "Nacional/PPED-AreaSexoEdadNac-1950-2017.xlsx",
    "Nacional/DCD-area-sexo-edad-proypoblacion-Nac-1950-2019.xlsx",
    "Departamental/PPED-AreaDep-2018-2050_VP.xlsx",
)


def fetch(addresses: Sequence[str], downloads: Downloads) -> None:
    """An address is DANE's folder of projections, or one workbook."""
    for address in addresses:
        is_workbook = address.lower().endswith((".xlsx", ".xls"))
        for url in (
            [address] if is_workbook else [f"{address.rstrip('/')}/{path}" for path in WORKBOOKS]
        ):
            name = url.rpartition("/")[2]
            try:
                if reply := downloads.get(url, url):
                    if not is_document(reply):
                        raise FetchError("it is an error page and no workbook")
                    downloads.keep(reply, name, url)
            except Unreachable:
                raise
            except FetchError as error:
                downloads.findings.append(
                    Finding("warning", f"Not fetched, as {error}.", file_name=name)
                )
    if not downloads.found:
        raise FetchError("none of its workbooks could be fetched")
