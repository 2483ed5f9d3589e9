"""Failures that the user can act on."""


class UserError(Exception):
    """Shown as one message, without a traceback. It names the file and the cause."""
