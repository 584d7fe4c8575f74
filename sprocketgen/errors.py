"""Every error that sprocketgen raises on purpose."""

from sprocketgen.words import Message


class SprocketgenError(Exception):
    """The root error. `str(error)` is English; `error.message.text("vi")` is Vietnamese."""

    def __init__(self, key: str, /, **values: object) -> None:
        super().__init__(key)
        self.message = Message(key, **values)

    def __str__(self) -> str:
        return str(self.message)


class InputError(SprocketgenError, ValueError):
    """A value, name or file that cannot be used."""


class OutputError(SprocketgenError, OSError):
    """A file that cannot be written."""


class KernelError(SprocketgenError, RuntimeError):
    """The solid kernel is missing, or gave a solid that failed its checks."""


def was_interrupted(error: BaseException) -> bool:
    """Returns whether Ctrl-C caused the error.

    Its causes are searched too, because a compiled library that is stopped while it loads raises ImportError.
    """
    cause: BaseException | None = error
    while cause is not None:
        if isinstance(cause, KeyboardInterrupt):
            return True
        cause = cause.__cause__ or cause.__context__
    return False
