"""Every size limit of the concrete computations. docs/manual/limits.md states them."""

from symid.errors import LimitError

# A product of two numbers stays under the 4,300 digits that Python converts to text.
PARAMETER_DIGITS = 1_000  # t and d
DIGITS = 2_100  # any other number: N = t² + (t+d)², and so a radius, has twice the digits of t


def require(size: int, limit: int, what: str, advice: str = "") -> None:
    """Raise LimitError unless ``size <= limit``. ``what`` names the quantity."""
    if size > limit:
        shown = f"{size:,}" if size < 10**18 else f"about 10^{int(size.bit_length() * 0.30103)}"
        raise LimitError(f"{what} is {shown}; the limit is {limit:,}" + (f". {advice}" if advice else ""))
