"""Products, division with remainder and Bézout's identity, from the definitions alone."""

from symid.proving.language.notions import Quantified, at, exists, notion
from symid.proving.language.proofs import Citation, Proof, lemma
from symid.proving.language.vectors import Scalar, a, b, g, h, i, j, k, n, q, x, y
from symid.proving.logic.terms import Term, all_of, implies
from symid.proving.theory.definitions import absolute, divides, gcd


@lemma(given=[a >= 0, b >= 0], then=a * b >= 0)
def product_sign(p: Proof) -> None:
    """A product of non-negative integers is non-negative."""
    p.conclude("The solver knows this of multiplication.", linearise=False)


@lemma(given=[a == b], then=a * k == b * k)
def equal_multiples(p: Proof) -> None:
    """An equation may be multiplied through."""
    p.conclude("The solver knows this of multiplication.", linearise=False)


def times(equation: Term, *factors: Scalar) -> list[Citation]:
    """Cite ``equation`` multiplied through by each of ``factors``."""
    left, right = equation.arguments
    return [equal_multiples(a=left, b=right, k=factor) for factor in factors]


@lemma(
    given=[n >= 0],
    then=all_of(implies(k >= 1, k * n >= n), implies(k == 0, k * n == 0), implies(k <= -1, k * n <= -n)),
)
def size_of_multiple(p: Proof) -> None:
    """A multiple of n is zero or at least n in size, with the sign of its factor."""
    p.conclude(
        "Multiply k − 1 ≥ 0, k = 0 or −1 − k ≥ 0 by n.",
        product_sign(a=k - 1, b=n),
        *times(k == 0, n),
        product_sign(a=-1 - k, b=n),
    )


@notion()
def has_quotient(a: Term, n: Term) -> Quantified:
    """a can be divided by n, with a remainder from 0 to n − 1."""
    return exists(q, such_that=(q * n <= a) & (a < q * n + n))


@lemma(given=[n >= 1], then=has_quotient(a, n))
def division(p: Proof) -> None:
    """Division with remainder."""
    goal = has_quotient(a, n)
    p.have("From 0 to n − 1 the quotient is 0.", implies((a >= 0) & (a < n), goal), at(goal, 0))
    [below], [above] = p.numbers("q1", has_quotient(a - n, n)), p.numbers("q2", has_quotient(a + n, n))
    p.conclude(
        "Otherwise a − n or a + n is nearer that range, and its quotient differs by one.",
        at(goal, below + 1),
        at(goal, above - 1),
        descent_on=absolute(2 * a - n + 1),
        smaller=[{"a": a - n}, {"a": a + n}],
    )


def quotient(p: Proof, name: str, value: Term, divisor: Scalar) -> Term:
    """Name ⌊value / divisor⌋, for a positive divisor."""
    return p.numbers(name, has_quotient(value, divisor), division(a=value, n=divisor))[0]


def half(p: Proof, name: str, value: Term) -> Term:
    """Name ⌊value / 2⌋."""
    return quotient(p, name, value, 2)


@lemma(then=divides(2, n * n - n))
def square_parity(p: Proof) -> None:
    """A square has the parity of its root."""
    k = half(p, "k", n)
    goal = divides(2, n * n - n)
    p.have(
        "If n = 2k, the half is k(n − 1).",
        implies(n == 2 * k, goal),
        *times(n == 2 * k, n - 1),
        at(goal, k * (n - 1)),
    )
    p.conclude("If n = 2k + 1, the half is kn.", *times(n == 2 * k + 1, n), at(goal, k * n))


@notion()
def euclid(a: Term, b: Term) -> Quantified:
    """Some positive combination h of a and b divides both."""
    return exists(h, x, y, i, j, such_that=all_of(h >= 1, h == a * x + b * y, a == h * i, b == h * j))


@lemma(given=[a >= 1, b >= 1], then=euclid(a, b))
def euclids_algorithm(p: Proof) -> None:
    """Two positive integers have a positive combination that divides both."""
    goal = euclid(a, b)
    p.have("If they are equal, take a itself.", implies(a == b, goal), at(goal, a, 1, 0, 1, 1))
    h, x, y, i, j = p.numbers("h1 x1 y1 i1 j1", euclid(a - b, b))
    p.have(
        "What serves a − b and b serves a and b.",
        implies(euclid(a - b, b), goal),
        at(goal, h, x, y - x, i + j, j),
    )
    h, x, y, i, j = p.numbers("h2 x2 y2 i2 j2", euclid(a, b - a))
    p.have(
        "So does what serves a and b − a.", implies(euclid(a, b - a), goal), at(goal, h, x - y, y, i, i + j)
    )
    p.conclude(
        "Subtract the smaller from the larger.", descent_on=a + b, smaller=[{"a": a - b}, {"b": b - a}]
    )


@lemma(given=[(a != 0) | (b != 0)], then=euclid(a, b))
def euclid_with_signs(p: Proof) -> None:
    """Any two integers that are not both 0 have a positive combination that divides both."""
    goal = euclid(a, b)
    p.have(
        "If one is 0, take the other or its negative.",
        implies((a == 0) | (b == 0), goal),
        *(at(goal, h, x, y, x, y) for h, x, y in ((a, 1, 0), (-a, -1, 0), (b, 0, 1), (-b, 0, -1))),
    )
    h, x, y, i, j = p.numbers("h1 x1 y1 i1 j1", euclid(-a, b))
    p.have("The sign of a does not matter.", implies(euclid(-a, b), goal), at(goal, h, -x, y, -i, j))
    h, x, y, i, j = p.numbers("h2 x2 y2 i2 j2", euclid(a, -b))
    p.have("Nor does the sign of b.", implies(euclid(a, -b), goal), at(goal, h, x, -y, i, -j))
    p.conclude(
        "So we may make both positive.",
        euclids_algorithm(),
        descent_on=absolute(a) - a + absolute(b) - b,
        smaller=[{"a": -a}, {"b": -b}],
    )


@lemma(given=[divides(k, a), divides(k, b), a * x + b * y >= 1], then=k <= a * x + b * y)
def common_divisor_bound(p: Proof) -> None:
    """No common divisor exceeds a positive combination."""
    [i], [j] = p.numbers("i", divides(k, a)), p.numbers("j", divides(k, b))
    factor = i * x + j * y
    p.have(
        "The combination is a multiple of k.",
        a * x + b * y == k * factor,
        *times(a == k * i, x),
        *times(b == k * j, y),
    )
    p.conclude("A positive multiple of k is at least k.", size_of_multiple(n=k, k=factor))


@notion()
def is_combination(g: Term, a: Term, b: Term) -> Quantified:
    """g is an integer combination of a and b."""
    return exists(x, y, such_that=g == a * x + b * y)


@notion()
def has_gcd(a: Term, b: Term) -> Quantified:
    """a and b have a positive greatest common divisor."""
    return exists(g, such_that=(g >= 1) & gcd(a, b, g))


def _euclids_divisor(p: Proof) -> tuple[Term, Term, Term]:
    h, x, y, i, j = p.numbers("h x y i j", euclid(a, b), euclid_with_signs())
    both = divides(h, a) & divides(h, b)
    p.have("Euclid's h is a common divisor.", both, at(divides(h, a), i), at(divides(h, b), j))
    return h, x, y


@lemma(given=[gcd(a, b, g)], then=(g >= 1) & ((a != 0) | (b != 0)))
def gcd_is_positive(p: Proof) -> None:
    """A greatest common divisor is positive, and 0 and 0 have none."""
    p.conclude(
        "1 divides everything, and g + 1 divides 0.",
        at(gcd(a, b, g), 1),
        at(gcd(a, b, g), g + 1),
        *(reason for n in (a, b) for reason in (at(divides(1, n), n), at(divides(g + 1, n), 0))),
    )


@lemma(given=[gcd(a, b, g)], then=is_combination(g, a, b))
def bezout(p: Proof) -> None:
    """Bézout's identity: the greatest common divisor is an integer combination."""
    p.have("The two numbers are not both 0.", (a != 0) | (b != 0), gcd_is_positive())
    h, x, y = _euclids_divisor(p)
    p.have(
        "It is at most g, which is greatest, and at least g, being a positive combination.",
        h == g,
        at(gcd(a, b, g), h),
        common_divisor_bound(k=g, x=x, y=y),
    )
    p.conclude("So g is that combination.", at(is_combination(g, a, b), x, y))


@lemma(given=[(a != 0) | (b != 0)], then=has_gcd(a, b))
def gcd_exists(p: Proof) -> None:
    """Two integers that are not both 0 have a greatest common divisor."""
    h, x, y = _euclids_divisor(p)
    [k] = p.numbers("k", gcd(a, b, h))
    p.conclude("No common divisor k exceeds it.", common_divisor_bound(k=k, x=x, y=y), at(has_gcd(a, b), h))


@lemma(then=gcd(a, 1, 1))
def gcd_with_one(p: Proof) -> None:
    """gcd(a, 1) = 1."""
    [k] = p.numbers("k", gcd(a, 1, 1))
    p.conclude(
        "1 divides both, and no common divisor k exceeds the combination 0·a + 1·1.",
        at(divides(1, a), a),
        at(divides(1, 1), 1),
        common_divisor_bound(k=k, b=1, x=0, y=1),
    )
