"""Errors that a user can act on."""


class UserError(Exception):
    """A cause and its remedy, shown without a traceback."""

    def __init__(self, cause: str, remedy: str = "") -> None:
        super().__init__(cause, remedy)
        self.cause = cause
        self.remedy = remedy

    def __str__(self) -> str:
        return f"{self.cause}\n{self.remedy}".strip()

    def name_file(self, name: str) -> None:
        self.cause = f"{name}: {self.cause}"


class NotWanted(UserError):
    """The file holds nothing that findep uses, so a folder load may list it and go on."""


class Unrecognised(NotWanted):
    """No header in the file belongs to any layout."""


def quoted(text: str) -> str:
    """Quote a cell for a message, cut to a length that fits a line."""
    return repr(text if len(text) <= 60 else text[:57] + "...")
