"""Whether a link's text, or the title of a part of a page, is about the statistics."""

import re

_STATISTICS = re.compile(r"(?i)estad.{1,6}stic|statistic|series?.hist|poblaci.n|intramural")
_OF_REPORTS = re.compile(r"(?i)\b(?:(?:19|20)\d\d\b|bolet|informe|reporte)")
# Words that name no subject. Liferay's own titles for its portlets are among them.
_NEUTRAL = re.compile(
    r"(?i)\d+|de|del|y|la|los|las|el|por|a[nñ]os?|vigencias?|mensual(?:es)?|anual(?:es)?|ver|m[aá]s|"
    r"anteriores|hist[oó]ricos?|bolet[ií]n(?:es)?|informes?|reportes?|tablas?|cifras|inpec|"
    r"documentos?|archivos?|multimedia|visor|publicador|contenidos?|web|biblioteca|"
    r"documents|and|media|display|asset|publisher|content"
)


def names_statistics(text: str) -> bool:
    return bool(_STATISTICS.search(text))


def names_another_subject(text: str) -> bool:
    """As `Boletines de prensa` and `Contratación 2021` do, and `Informes de 2020` does not."""
    return not names_statistics(text) and not all(map(_NEUTRAL.fullmatch, re.findall(r"\w+", text)))


def may_lead_to_reports(text: str) -> bool:
    return bool(_OF_REPORTS.search(text)) and not names_another_subject(text)
