"""Whether each source would answer a refresh, at the cost of a few small requests."""

import json
from collections.abc import Sequence

from prisonpop_etl.domain.texts import Text, joined, say
from prisonpop_etl.sources.web import liferay
from prisonpop_etl.sources.web.client import Client
from prisonpop_etl.sources.web.contents import is_binary_document, is_document
from prisonpop_etl.sources.web.dane_site import workbooks_at
from prisonpop_etl.sources.web.frontier import Frontier
from prisonpop_etl.sources.web.inpec import files_among
from prisonpop_etl.sources.web.links import links_in
from prisonpop_etl.sources.web.open_data import BY_AGE, BY_ESTABLISHMENT, Portal
from prisonpop_etl.sources.web.replies import FetchError


def probe(name: str, addresses: Sequence[str], client: Client) -> Text:
    """What it found. Raises FetchError or SourceStopped."""
    ask = {"inpec": _site, "open-data": _portal, "dane": _workbook}[name]
    return joined((ask(address, client) for address in addresses), "; ")


def _site(url: str, client: Client) -> Text:
    reply = client.get(url)
    if is_document(reply):
        return say("{url} is a report", url=url)
    links = [link for link in links_in(reply) if client.is_own(link.url)]
    (frontier := Frontier(url, set())).begin_at(reply.url, links)
    pages = [link for link in links if not liferay.is_stored_file(link.url)]
    if not (count := len([*frontier.next_from(reply.url, pages), *files_among(links)])):
        raise FetchError(say("{url} leads to no listing or report. It may have moved", url=url))
    return say("{url} has {count:,} links to follow", url=url, count=count)


def _portal(url: str, client: Client) -> Text:
    portal = Portal(client)
    for name in (BY_ESTABLISHMENT, BY_AGE):
        try:
            rows = json.loads(
                portal.get(f"{url.rstrip('/')}/resource/{name}.json?$limit=1").content
            )
        except ValueError:
            rows = None
        if not (isinstance(rows, list) and rows):
            raise FetchError(say("the dataset {name} gives no rows", name=name))
    if portal.token_trouble:
        raise FetchError(portal.token_trouble)
    return say("both datasets give rows")


def _workbook(url: str, client: Client) -> Text:
    if not is_binary_document(client.get(workbooks_at(url)[0]).content):
        raise FetchError(say("it is an error page and no workbook"))
    return say("its first workbook is there")
