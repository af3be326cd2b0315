"""Every size limit of the concrete computations. docs/manual/limits.md states them."""

from symid.errors import LimitError

# A product of two numbers stays under the 4,300 digits that Python converts to text.
PARAMETER_DIGITS = 1_000  # t and d
DIGITS = 2_100  # any other number: N = t² + (t+d)², and so a radius, has twice the digits of t
SAVED_DIGITS = DIGITS + 1  # what a verdict says of a code: |x| + |y| can have a digit more than x and y

FILE_BYTES = 100_000_000
FILE_LINES = 5_000_000  # JSON with one number a line takes four lines for a word
TITLES = 1_000
BRACKETS = 4_000_000  # a word of NumPy's scalars opens three
NESTING = 20
ROW_LENGTH = 1_000_000  # characters in a cell, or in a row of a table or a drawn grid
LISTED = 1_000_000  # words of a code, and vertices or codewords in any list that is built

INDEX = 100_000_000  # keeps coordinates in int32 and their products in int64
NETWORK_VERTICES = 10_000_000
NETWORK_WORK = 2_000_000_000  # codewords × vertices on the rim of a ball
RADII = 100_000
RADII_WORK = 500_000_000  # radii × vertices
RADII_DIGITS = 2_000_000  # radii × digits of the index, for a lattice in the grid
MARGIN_INDEX = 10_000_000
MARGIN_RADIUS = 1_000_000
MARGIN_STEPS = 2_000_000_000  # for each table: its vertices, and its codewords × the rows of a ball
MARGIN_STEPS_UNASKED = 1_000_000

RECHECK_VERTICES = 1_000_000
RECHECK_WORK = 10_000_000  # codewords × vertices in a ball
RECHECK_MARGIN_WORK = 30_000_000  # codewords × vertices in a ball + vertices × margin²; a tenth of all pairs

TREE_LEAVES = 2_000
TREE_QUERIES = 100_000
TREE_STEPS = 30_000_000
ALARM_STEPS = 3_000_000  # alarms × vertices in a ball, and the monitors near each vertex that is tried

FIND_RADIUS = 100
FIND_INDEX = 20_000  # of the periods that a search tries
FIND_VERTICES = 1_000_000
FIND_MARGIN_WORK = 4_000_000  # in a network, for a margin above 1: vertices × radius × margin
FIND_PINS = 100_000  # excluded vertices, and included ones
EXHAUSTED_VERTICES = 128  # a larger network gets no exhaustive search

CERTIFY_WORDS = 40_000
CERTIFY_DIGITS = 1_000
CERTIFY_INDEX = 250_000
CERTIFY_BALL = 100_000
CERTIFY_WORK = 10_000_000  # index × points in a ball × margin
CERTIFY_RIM = 2_000_000  # points in just one ball of a witness, in a network that wraps them

PLOT_CODEWORDS = 50_000
PLOT_VERTICES = 40_000
PLOT_DIAMETER = 300
PLOT_LEAVES = 500


def require(size: int, limit: int, what: str, advice: str = "") -> None:
    """Raise LimitError unless ``size <= limit``. ``what`` names the quantity."""
    if size > limit:
        shown = f"{size:,}" if size < 10**18 else f"about 10^{int(size.bit_length() * 0.30103)}"
        raise LimitError(f"{what} is {shown}; the limit is {limit:,}" + (f". {advice}" if advice else ""))
