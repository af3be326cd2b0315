"""Objects that ordinary Python cannot change: not their fields, not their methods, not through a subclass."""

from typing import Any, NoReturn, Self

from symid.errors import KernelError


def _refuse(_: object, name: str, value: object = None) -> NoReturn:
    raise KernelError(f"{name} is sealed, and cannot be changed")


class _SealedClass(type):
    __setattr__ = __delattr__ = _refuse


class Sealed(metaclass=_SealedClass):
    """A subclass names its fields in ``__slots__``, and fills them in ``__new__``.

    It has no ``__init__``, since anyone could call that a second time.
    """

    __slots__: tuple[str, ...] = ()
    __setattr__ = __delattr__ = _refuse

    def __init_subclass__(cls) -> None:
        if cls.__bases__ != (Sealed,):
            raise KernelError(f"{cls.__name__} cannot extend a sealed class")

    @classmethod
    def _make(cls, **fields: Any) -> Self:
        made = object.__new__(cls)
        for name, value in fields.items():
            object.__setattr__(made, name, value)
        return made
