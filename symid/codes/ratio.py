"""A fraction that behaves beside Sage's numbers."""

from collections.abc import Callable
from fractions import Fraction
from typing import Any


def _unless_sage(compare: Callable[[Any, Any], bool]) -> Callable[[Any, Any], Any]:
    """Leave a comparison to Sage, whose ``numerator`` is a method, which Fraction takes for a number."""
    return lambda a, b: NotImplemented if callable(getattr(b, "numerator", None)) else compare(a, b)


class Ratio(Fraction):
    """In Sage a plain ``Fraction(1, 5) == 1/5`` is False, and ``Fraction(1, 5) * 5`` is an error."""

    __slots__ = ()
    __hash__ = Fraction.__hash__
    __eq__ = _unless_sage(Fraction.__eq__)
    __lt__, __le__ = _unless_sage(Fraction.__lt__), _unless_sage(Fraction.__le__)
    __gt__, __ge__ = _unless_sage(Fraction.__gt__), _unless_sage(Fraction.__ge__)

    def _sage_(self) -> Any:
        """Sage calls this to convert an operand."""
        from sage.rings.rational_field import QQ

        return QQ((self.numerator, self.denominator))

    def __repr__(self) -> str:
        return repr(Fraction(self))
