"""Failures that the user can act on."""


class UserError(Exception):
    """Shown as one message, without a traceback. It names the file and the cause."""


class Refused(Exception):
    """A file, or a part of one, cannot be trusted. The message gives the cause."""
