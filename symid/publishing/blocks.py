"""The blocks that the site and the reports share. Each sums up some part of the run."""

import ast
from abc import ABC, abstractmethod
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from symid.proving import logic
from symid.proving.coq.sources import STATEMENTS, Sources
from symid.proving.language.notions import Notion
from symid.proving.ledger.claims import BY_ID, CLAIMS, comment_on
from symid.proving.render.printing import notions_in
from symid.publishing.markdown import bullets, cite, listing, paragraphs, table, text
from symid.publishing.review import Review
from symid.verification.report import STATUSES


@dataclass
class Page(ABC):
    """The run to describe, and how to lay things out. Each method returns Markdown."""

    review: Review

    @abstractmethod
    def picture(self, name: str, *numbers: str) -> str:
        """A picture of the catalogue."""

    @abstractmethod
    def heading(self, level: int, title: str, id: str) -> str:
        """A heading in plain words, which a citation of ``id`` leads to."""

    @abstractmethod
    def box(self, kind: str, *parts: str) -> str:
        """Paragraphs that belong together."""

    @abstractmethod
    def fields(self, *pairs: tuple[str, str]) -> str:
        """Labelled values. Those with no value are left out."""

    @abstractmethod
    def badge(self, status: str) -> str:
        """The name of a status."""

    @abstractmethod
    def coq_mark(self) -> str:
        """The sign that Coq checked a claim in the run."""

    @abstractmethod
    def found(self, id: str) -> str:
        """After a claim's words in another place: its name and its status."""

    @abstractmethod
    def definition(self, notion: Notion) -> str:
        """A notion in words and as a formula."""

    @abstractmethod
    def file(self, path: Path) -> str:
        """The name of one of the package's files."""

    def status(self, id: str) -> str:
        """What the run found for a claim."""
        mark = f" {self.coq_mark()}" if id in self.review.certified else ""
        return self.badge(self.review.report[id].status) + mark


def verdict(page: Page) -> str:
    report = page.review.report
    main = [result for result in report.claims if result.main]
    false = [result for result in report.claims if result.status == "refuted"]
    mended = Counter(report[str(result.correction)].status for result in false)
    new = sum(result.status == "proved" and BY_ID[result.id].origin == "new" for result in report.claims)
    needy = Counter(slip.needs_hypothesis for slip in {slip for claim in CLAIMS for slip in claim.slips})
    if all(result.status == "proved" for result in main):
        opening = f"**The main theorems hold.** {listing(cite(result.id) for result in main)} are proved "
        opening += "for all $t$ and $d$."
    else:
        opening = "**Not every main theorem is proved.** "
        opening += f"{listing(f'{cite(result.id)} is {result.status}' for result in main)}."
    return page.box(
        "verdict",
        opening,
        f"**{len(false)} other statements are false as printed.** Each has a witness and a correction "
        f"({listing(f'{count} {status}' for status, count in mended.items())}), and no proof of ours uses "
        f"any of them. The {cite('errata', 'errata')} list them, together with {needy[True]} statements "
        f"that need a further hypothesis and {needy[False]} smaller slips.",
        f"**{new} further results are proved** that are not in the paper. Among them are "
        f"{cite('remark-4-minimal', 'the conjecture of Remark 4 on the least radius')}, and "
        f"{cite('lattice-classification', 'a classification of the lattices that identify')}.",
    )


def main_theorems(_: Page) -> str:
    return bullets(f"{cite(claim.id)}. {text(claim.words)}" for claim in CLAIMS if claim.main)


def false_statements(page: Page) -> str:
    """One line for each erratum."""
    return bullets(
        f"{cite(f'erratum-{result.id}', BY_ID[result.id].title)}: {text(BY_ID[result.id].topic)}."
        for result in page.review.report.claims
        if result.status == "refuted"
    )


def claims(page: Page) -> str:
    rows = [
        (f"**{cite(id)}**" if claim.main else cite(id), text(claim.topic), page.status(id))
        for id, claim in BY_ID.items()
    ]
    parts = []
    for is_new, title in enumerate(("In the paper", "Not in the paper")):
        chosen = [row for row, claim in zip(rows, CLAIMS, strict=True) if (claim.origin == "new") == is_new]
        parts.append(page.box("claims", table((title, "Topic", "Status"), chosen)))
    return paragraphs(*parts)


def statuses(page: Page) -> str:
    counts = Counter(result.status for result in page.review.report.claims)
    rows = [(page.badge(name), str(counts[name]), text(STATUSES[name])) for name in STATUSES if counts[name]]
    return page.box("claims", table(("Status", "Claims", "Meaning"), rows))


def errata(page: Page) -> str:
    parts = []
    for claim in CLAIMS:
        if claim.erratum:
            corrected = BY_ID[claim.erratum.correction]
            fields = page.fields(
                ("The claim", f"{text(claim.words)} {page.found(claim.id)}"),
                ("Witness", text(claim.erratum.witness)),
                ("Correction", f"{text(corrected.words)} {page.found(corrected.id)}"),
                ("Comment", text(comment_on(claim.erratum))),
            )
            parts += [page.heading(2, claim.place, f"erratum-{claim.id}"), fields, page.picture(claim.id)]
    return paragraphs(*parts)


def _notes(notes: Iterable[tuple[str, str]]) -> str:
    """Sentences on claims. One that is about several claims is given once."""
    about: dict[str, list[str]] = defaultdict(list)
    for id, sentence in notes:
        about[sentence].append(id)
    return bullets(f"**{listing(map(cite, ids))}.** {text(sentence)}" for sentence, ids in about.items())


def _slips(_: Page, needs_hypothesis: bool) -> str:
    return _notes(
        (claim.id, f"{slip.printed} {slip.mend}")
        for claim in CLAIMS
        for slip in claim.slips
        if slip.needs_hypothesis is needs_hypothesis
    )


def main_definitions(page: Page) -> str:
    formulas = [claim.statement.formula for claim in CLAIMS if claim.main and claim.statement]
    return paragraphs(*map(page.definition, notions_in(*formulas)))


def _code_lines(source: str) -> int:
    """The lines that are not blank, a comment or part of a docstring."""
    nodes = ast.walk(ast.parse(source))
    strings = [node for node in nodes if isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant)]
    skipped = {line for node in strings for line in range(node.lineno, (node.end_lineno or 0) + 1)}
    lines = enumerate(map(str.strip, source.splitlines()), 1)
    return sum(number not in skipped and line[:1] not in ("", "#") for number, line in lines)


def kernel(page: Page) -> str:
    rows, total = [], 0
    for path in sorted(Path(logic.__file__).parent.glob("[!_]*.py")):
        source = path.read_text(encoding="utf-8")
        job = (ast.get_docstring(ast.parse(source)) or "").partition("\n")[0].replace("``", "`")
        lines = _code_lines(source)
        rows.append((page.file(path), str(lines), job))
        total += lines
    return page.box("claims", table(("File", "Code lines", "Job"), [*rows, ("All", str(total), "")]))


def checked(page: Page) -> str:
    """What the run did, at each of the two levels."""
    run, proofs = page.review, page.review.checker.prover.proofs.values()
    steps = sum(len(proof.steps) for proof in proofs)
    kernel = f"In the run behind this text, the kernel and Z3 proved {len(proofs)} lemmas in {steps} steps."
    if run.certificate is None:
        return (
            f"{kernel} **Coq was not run**, so no claim is marked as checked by Coq. "
            "The command `symid certify` runs that second check."
        )
    names = {id: cite(id) if id in BY_ID else f"`{id}`" for id in run.certified}
    classical = [names[id] for id, claim in run.certified.items() if claim.axioms]
    only = [names[id] for id in names if id not in BY_ID or not BY_ID[id].statement]
    sentences = [
        kernel,
        f"**Coq {run.certificate.coq} then checked {len(names)} statements**, and each claim among them is "
        f"marked {page.coq_mark()}. For a refuted claim, Coq checked that it is false.",
        f"Only Coq, and not the kernel, proves {listing(only)}." if only else "",
        f"The only axiom used is the excluded middle, in {listing(classical)}."
        if classical
        else "No axiom is used.",
    ]
    return " ".join(filter(None, sentences))


def coq_statements(page: Page) -> str:
    """The main theorems, as Coq reads them."""
    sources = Sources()
    stated = [found.text for claim in CLAIMS if claim.main and (found := sources.statement(claim.id))]
    opening = f"The file is {page.file(STATEMENTS)}. In it, the main theorems read:"
    return paragraphs(opening, f"```coq\n{paragraphs(*stated)}\n```")


def limits(_: Page, id: str) -> str:
    """What the kernel does not check of one claim, if anything."""
    return f"**Limits of the check.** {text(BY_ID[id].outside)}" if BY_ID[id].outside else ""


def outside(_: Page) -> str:
    return _notes((claim.id, claim.outside) for claim in CLAIMS if claim.outside)


BLOCKS: dict[str, Callable[..., str]] = {
    "verdict": verdict,
    "main-theorems": main_theorems,
    "false-statements": false_statements,
    "claims-table": claims,
    "statuses": statuses,
    "errata": errata,
    "hypotheses": partial(_slips, needs_hypothesis=True),
    "slips": partial(_slips, needs_hypothesis=False),
    "main-definitions": main_definitions,
    "kernel": kernel,
    "checked": checked,
    "coq-statements": coq_statements,
    "outside": outside,
    "picture": lambda page, *words: page.picture(*words),
}
