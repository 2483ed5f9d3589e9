"""DANE's population workbooks."""

from collections.abc import Sequence

from prisonpop_etl.domain.findings import Code
from prisonpop_etl.domain.texts import say, text_of
from prisonpop_etl.sources.web.contents import is_binary_document
from prisonpop_etl.sources.web.downloads import Downloads
from prisonpop_etl.sources.web.replies import CutOff, FetchError, SourceStopped

WORKBOOKS = (
    "Nacional/PPED-AreaSexoEdadNac-2018-2070.xlsx",
    "Nacional/PPED-AreaSexoEdadNac-1950-2017.xlsx",
    "Nacional/DCD-area-sexo-edad-proypoblacion-Nac-1950-2019.xlsx",
    "Departamental/PPED-AreaSexoEdadDep-2018-2050_VP.xlsx",
    "Departamental/PPED-AreaDep-2018-2050_VP.xlsx",
)


def fetch(addresses: Sequence[str], downloads: Downloads) -> None:
    for url in (url for address in addresses for url in workbooks_at(address)):
        name = url.rpartition("/")[2]
        try:
            if reply := downloads.get(url, url):
                if not is_binary_document(reply.content):
                    raise FetchError(say("it is an error page and no workbook"))
                downloads.keep(reply, name, url)
        except FetchError as error:
            code = Code.NOT_FETCHED if isinstance(error, CutOff) else Code.FETCH_DOUBT
            downloads.note(code, say("Not fetched, as {cause}.", cause=text_of(error)), name)
    if not downloads.found:
        raise SourceStopped(say("none of its workbooks could be fetched"))


def workbooks_at(address: str) -> list[str]:
    """An address is DANE's folder of projections, or one workbook."""
    if address.lower().endswith((".xlsx", ".xls")):
        return [address]
    return [f"{address.rstrip('/')}/{path}" for path in WORKBOOKS]
