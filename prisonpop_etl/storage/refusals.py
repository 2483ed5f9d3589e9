"""Words what the system refused, with what to do about it."""

from prisonpop_etl.domain.texts import Text, say, term, text_of


def explained(error: BaseException) -> Text:
    if not (isinstance(error, OSError) and error.filename):
        return text_of(error)
    if isinstance(error, PermissionError):
        return say(
            "{path}: {cause}. If a program has it open, such as DBeaver, Excel or Power BI, close "
            "it there and try again. Nothing is lost.",
            path=error.filename,
            cause=term(error.strerror),
        )
    return say("{path}: {cause}", path=error.filename, cause=term(error.strerror))
