"""Errors that are the user's to mend."""


class CannotRun(Exception):
    """The command could not do its work. The message says why; the exit status is 2."""
