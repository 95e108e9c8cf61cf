"""The package's exceptions and its warning."""

from __future__ import annotations

import inspect
import os
import warnings


class ChromanetError(Exception):
    """Why a job gave no answer.

    Attributes:
        file: The file at fault, if there is one.
        line: Its line, counted from 1, if there is one.
        cause: What is wrong, without the file and the line.
    """

    def __init__(
        self,
        message: str,
        file: str | None = None,
        line: int | None = None,
        cause: str | None = None,
    ) -> None:
        super().__init__(message)
        self.file = file
        self.line = line
        self.cause = cause or message


class InputError(ChromanetError, ValueError):
    """A file, a graph or a keyword argument is not what the job needs."""


class FileError(ChromanetError, OSError):
    """The system could not read or write a file. It has the system's `errno` and `filename`."""

    def __init__(
        self,
        message: str,
        file: str | None = None,
        line: int | None = None,
        cause: str | None = None,
        errno: int | None = None,
    ) -> None:
        super().__init__(message, file, line, cause)
        self.errno, self.filename = errno, file
        self.strerror = None if errno is None else os.strerror(errno)

    def __str__(self) -> str:
        return str(self.args[0])

    def __reduce__(self) -> tuple[type, tuple[object, ...]]:
        return type(self), (str(self), self.file, self.line, self.cause, self.errno)


class MissingFileError(FileError, FileNotFoundError):
    """A file or its folder does not exist."""


class ChromanetWarning(UserWarning):
    """Something to check, though the work went on."""


def warn(message: str) -> None:
    """Warn, pointing at the first caller outside this package."""
    frame, level = inspect.currentframe(), 1
    while frame is not None and frame.f_globals.get("__package__") == __package__:
        frame, level = frame.f_back, level + 1
    warnings.warn(message, ChromanetWarning, stacklevel=level)
