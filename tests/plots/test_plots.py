import io
import xml.etree.ElementTree as ElementTree
from dataclasses import replace
from itertools import combinations

import matplotlib.style
import pytest
from matplotlib.figure import Figure

from symid import (
    Code,
    InputError,
    LimitError,
    Network,
    check,
    counterexample,
    decision_tree,
    diagnose,
    find,
    locate,
    plot,
    simulate,
)

BIG = 3 * 7**118
FIVE = Code.family(1, 1)
RING = Network.circulant(13, 1, 5)
MONITORS = Code.from_labels(RING, [0, 1, 2, 3])


def legend(figure):
    return " | ".join(text.get_text() for key in figure.legends for text in key.get_texts())


def marked(figure, label):
    """The points that the last axes mark under this label."""
    (marks,) = (c for c in figure.axes[-1].collections if c.get_label().startswith(label))
    return {(round(x), round(y)) for x, y in marks.get_offsets()}


def test_the_picture_of_twins_shows_what_is_true(plain):
    verdict = counterexample(3, 3, 10)
    figure, (v, w) = plot(verdict), verdict.witness.vertices
    assert marked(figure, "codeword that both see") == plain.seen_in_grid([(3, 6), (-6, 3)], [(0, 0)], 10, v)
    assert marked(figure, "in one ball only") == set(plain.ball(v, 10)) ^ set(plain.ball(w, 10))
    assert (marked(figure, "v ="), marked(figure, "w =")) == ({v}, {w})
    for label, expected in (("diagonal with no codeword at all", {1, 2}), ("diagonal with codewords", {0})):
        ends = (line.get_xydata() for line in figure.axes[0].lines if line.get_label() == label)
        assert {(x + y if y > last_y else x - y) % 3 for (x, y), (_, last_y) in ends} == expected


@pytest.mark.parametrize(
    ("make", "shown"),
    [
        (lambda: check(FIVE), "codeword in one ball only"),
        (lambda: check(Code.family(9, 1)), "one period"),
        (lambda: check(FIVE, 2, Network.torus(25, 25)), "the ball of v"),
        (lambda: check(FIVE, 2, Network.torus(5 * BIG, 5 * BIG)), "the ball of w"),
        (lambda: check(FIVE, 0), "no codeword in it"),
        (lambda: check(FIVE, 0, Network.torus(5, 5)), "the ball of v"),
        (lambda: check(FIVE, 2, Network([(2, 4), (-4, 2)])), "both A are one codeword"),
        (lambda: check(FIVE, BIG, Network.torus(5, 5)), "near both"),
        (lambda: counterexample(BIG, 3), "never a codeword"),
        (lambda: counterexample(BIG, 1, 5), "never a codeword"),
        (lambda: counterexample(BIG, 2, BIG**2), "the next codeword"),
        (lambda: decision_tree(Code.family(2, 1)), "yes | no"),
        (lambda: locate(FIVE, (BIG, 1)), "the answers to this fault"),
        (lambda: check(MONITORS, 1, RING), "v = node 4 | w = node 11"),
        (lambda: check(FIVE, 1, Network.circulant(125, 1, 7)), "w = node 1"),
        (lambda: diagnose(MONITORS, [0], 1, RING), "possible fault"),
        (lambda: diagnose(FIVE, [], 2), "monitor"),
        (lambda: simulate(FIVE, (BIG, 1)), "monitor that fired"),
        (lambda: locate(FIVE, None), "yes | no"),
        (lambda: Code.family(BIG, 1), "one period"),
        (lambda: Network([(12, 1), (5, 5)]), "edge that wraps around"),
        (lambda: counterexample(3, 3, 6), "diagonal with codewords"),
        (lambda: counterexample(2, 2, 6), "w = (10, 3)"),
        (lambda: counterexample(2, 4, 5), "v = (0, −5)"),
    ],
)
def test_every_kind_of_picture_renders(make, shown):
    figure = plot(make())
    assert isinstance(figure, Figure)
    assert shown in legend(figure)
    figure.draw_without_rendering()
    boxes = [part.get_tightbbox() for part in (*figure.texts, *figure.axes)]
    boxes += [text.get_tightbbox() for key in figure.legends for text in key.get_texts()]
    assert not any(first.overlaps(second) for first, second in combinations(boxes, 2))
    assert all(figure.bbox.padded(1).contains(*corner) for box in boxes for corner in box.corners())
    assert figure._repr_png_().startswith(b"\x89PNG")


def test_files_are_valid_and_reproducible(tmp_path):
    for name in ("a.svg", "b.SVG"):
        plot(check(FIVE, 1), tmp_path / name)
    assert ElementTree.parse(tmp_path / "a.svg").getroot().tag.endswith("svg")
    assert (tmp_path / "a.svg").read_bytes() == (tmp_path / "b.SVG").read_bytes()


def test_twins_in_a_small_torus_are_drawn_in_that_torus():
    torus = Network.torus(13, 13)
    verdict = check(Code.family(2, 1), 2, torus)
    figure = plot(verdict)
    (axes,) = figure.axes
    assert "boundary" in legend(figure)
    assert list(axes.get_xticks()) == list(axes.get_yticks()) == list(range(13))
    assert marked(figure, "v =") | marked(figure, "w =") == set(verdict.witness.vertices)


def test_a_located_fault_is_drawn_among_its_alarms():
    alarms = {(0, 0), (8, 1), (9, 8)}
    figure = plot(diagnose(FIVE, alarms, 2, Network.torus(10, 10)))
    assert (marked(figure, "fault at (9, 0)"), marked(figure, "monitor that fired")) == ({(9, 0)}, alarms)


@pytest.mark.parametrize("make", [lambda: check(FIVE, 1), lambda: locate(FIVE, (1, 0))])
def test_a_dark_style_changes_no_pixel(make):
    def pixels():
        file = io.BytesIO()
        plot(make()).savefig(file, format="raw", dpi=40)
        return file.getvalue()

    plain = pixels()
    with matplotlib.style.context("dark_background"):
        same = pixels() == plain
    assert same


def test_drawing_never_writes_to_the_settings_that_threads_share(tmp_path, monkeypatch):
    plot(check(FIVE, 0, Network.torus(5, 5)), tmp_path / "a.svg")
    written = []
    monkeypatch.setattr(matplotlib.RcParams, "__setitem__", lambda _, key, value: written.append(key))
    plot(check(FIVE, 0, Network.torus(5, 5)), tmp_path / "b.svg")
    assert written == []
    assert (tmp_path / "a.svg").read_bytes() == (tmp_path / "b.svg").read_bytes()


def test_refusals(tmp_path):
    with pytest.raises(InputError, match=r"\.svg, \.png or \.pdf"):
        plot(FIVE, tmp_path / "a.txt")
    with pytest.raises(InputError, match="plot draws"):
        plot([6, 8])
    with pytest.raises(LimitError, match="leaves"):
        plot(decision_tree(Code.family(23, 1)))
    with pytest.raises(LimitError, match="vertices"):
        plot(Network.torus(BIG, BIG))
    assert not list(tmp_path.iterdir())


def test_a_notebook_gets_the_report_as_text_and_a_picture_when_there_is_one():
    page = replace(check(FIVE, 1), rule="<script>alert(1)</script>")._repr_html_()
    assert "&lt;script&gt;" in page
    assert "<script>" not in page
    assert "data:image/png" in page
    assert "<img" not in decision_tree(Code.family(23, 1))._repr_html_()


@pytest.mark.parametrize("network", [None, Network.torus(20, 20)])
def test_dead_and_erring_monitors_are_marked(network):
    dead, silent, *fired = sorted(FIVE.seen_from((8, 9), 6, network))
    found = diagnose(FIVE, [*fired, (15, 15)], 6, network, dead=[dead], errors=2)
    figure = plot(found)
    assert (marked(figure, "dead monitor"), marked(figure, "failed to fire")) == ({dead}, {silent})
    assert (marked(figure, "fired falsely"), marked(figure, "fault at")) == ({(15, 15)}, {(8, 9)})
    assert marked(figure, "runner-up") == {found.runner_up.fault}


def test_a_quiet_vertex_far_from_the_alarms_stays_out_of_the_picture():
    figure = plot(diagnose(FIVE, [(5 * BIG, 0)], 2, errors=2))
    assert len(marked(figure, "possible fault")) == 13


@pytest.mark.parametrize("network", [None, Network.torus(20, 20)])
def test_a_required_margin_shows_the_weakest_pair(network):
    verdict = check(FIVE, 5, network, margin=9)
    figure, (v, w) = plot(verdict), verdict.weakest.vertices
    assert (marked(figure, "v ="), marked(figure, "w =")) == ({v}, {w})
    assert marked(figure, "codeword in one ball only") == set(verdict.weakest.monitors)
    assert "weakest vertex" in plot(check(FIVE, 2, network, margin=2)).get_suptitle()


def test_a_finding_shows_its_excluded_and_included_nodes():
    torus, excluded = Network.torus(6, 6), {(0, 0), (2, 3)}
    figure = plot(find(2, torus, exclude=excluded, include=[(5, 1)], steps=50, workers=1))
    assert (marked(figure, "excluded"), marked(figure, "included")) == (excluded, {(5, 1)})
