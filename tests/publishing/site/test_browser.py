"""The site in headless Chromium, opened from disk. SYMID_REQUIRE_CHROMIUM=1 forbids skipping."""

import os
import shutil

import pytest
from playwright.sync_api import expect, sync_playwright

pytestmark = [pytest.mark.slow, pytest.mark.xdist_group("site")]
QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]


@pytest.fixture(scope="module")
def browser():
    program = shutil.which("chromium") or shutil.which("chromium-browser") or shutil.which("google-chrome")
    if program is None:
        required = os.environ.get("SYMID_REQUIRE_CHROMIUM") == "1"
        (pytest.fail if required else pytest.skip)("Chromium is not on the PATH")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=program, args=QUIET)


@pytest.fixture
def page(browser):
    """A page that may ask only for files that exist, and whose scripts may not fail."""
    page, faults = browser.new_page(offline=True), []
    page.on("request", lambda asked: asked.url.startswith(("file:", "data:")) or faults.append(asked.url))
    page.on("response", lambda answer: answer.ok or faults.append(answer.url))
    page.on("pageerror", lambda error: faults.append(str(error)))
    yield page
    page.close()
    assert not faults


def height_of(page, selector):
    page.wait_for_timeout(700)  # Parts that are laid out late would have moved it by now.
    return page.locator(selector).bounding_box()["y"]


def test_every_page_renders_its_maths_and_pictures_and_fits_a_phone(page, site):
    page.set_viewport_size({"width": 390, "height": 800})
    formulas = 0
    for path in sorted(site.rglob("*.html")):
        if path.is_relative_to(site / "source") and path.stem != "kernel":  # One listing is enough.
            continue
        page.goto(path.as_uri())
        # A part that is laid out lazily would hide what is too wide for it.
        page.add_style_tag(content="* { content-visibility: visible !important; }")
        if count := page.evaluate("document.querySelectorAll('math').length"):
            fonts = page.evaluate(
                "Promise.all([...document.fonts].map(font => font.load().then(() => font.status)))"
            )
            assert fonts == ["loaded"], path
        page.evaluate(
            "Promise.all([...document.images].map(each => (each.loading = 'eager', each.decode())))"
        )
        assert page.evaluate("document.documentElement.scrollWidth") <= 390, path
        formulas += count
    assert formulas > 1000


def test_no_badge_is_clipped_on_a_phone(page, site):
    page.set_viewport_size({"width": 390, "height": 800})
    page.goto((site / "index.html").as_uri())
    overflows = page.locator(".table-wrapper").evaluate_all(
        "all => all.map(e => e.scrollWidth - e.clientWidth)"
    )
    assert set(overflows) == {0}


def test_a_phone_shows_the_pictures_of_the_errata_at_their_full_size(page, site):
    page.set_viewport_size({"width": 390, "height": 800})
    page.goto((site / "errata.html").as_uri())
    scales = page.locator(".picture img").evaluate_all(
        "all => all.map(e => e.width / e.getAttribute('width'))"
    )
    assert scales and min(scales) > 0.95


def test_a_claim_stands_beside_its_formal_statements(page, site):
    page.set_viewport_size({"width": 1280, "height": 900})
    page.goto((site / "claims/gcd-1.html").as_uri() + "#theorem-4.3")
    words, formal = (page.locator(f":target .{part}").bounding_box() for part in ("in-words", "formally"))
    assert words["y"] == formal["y"] and words["x"] + words["width"] <= formal["x"]


@pytest.mark.parametrize("width", [390, 1200])
@pytest.mark.parametrize(
    "link",
    [
        "errata.html#erratum-lemma-4.12",
        "claims/classification.html#lattice-index-bound",
        "claims/gcd-1.html#corollary-2",
    ],
)
def test_a_link_into_a_long_page_lands_on_its_heading(page, site, link, width):
    page.set_viewport_size({"width": width, "height": 900})
    page.goto(f"{site.as_uri()}/{link}")
    assert 0 <= height_of(page, ":target > h2") <= 150


def test_a_link_within_a_long_page_lands_and_leads_back(page, site):
    page.set_viewport_size({"width": 1400, "height": 900})
    page.goto((site / "claims/classification.html").as_uri())
    for claim in ("sparsest-group-code", "lattice-index-bound"):
        page.locator(f".toc-tree a[href='#{claim}']").click()
        assert 0 <= height_of(page, f"#{claim} > h2") <= 150
    page.go_back()
    assert 0 <= height_of(page, "#sparsest-group-code > h2") <= 150


@pytest.mark.parametrize("link", ["claims/gcd-1.html#theorem-4.3", "errata.html#erratum-lemma-4.12"])
def test_the_back_button_and_a_reload_return_to_where_the_reader_was(page, site, link):
    page.goto(f"{site.as_uri()}/{link}")
    landed = height_of(page, ":target > h2")
    page.mouse.move(600, 400)
    page.mouse.wheel(0, 500)
    left = height_of(page, ":target > h2")
    assert left == pytest.approx(landed - 500, abs=2)
    page.goto((site / "trust.html").as_uri())
    for come_back in (page.go_back, page.reload):
        come_back()
        assert height_of(page, ":target > h2") == pytest.approx(left, abs=2)


def test_a_proof_unfolds_in_place_down_to_a_definition(page, site):
    address = (site / "claims/gcd-1.html").as_uri() + "#theorem-4.3"
    page.goto(address)
    cited = page.locator(":target .steps a", has_text="cone-for-gcd-one").first
    cited.click()
    expect(page.locator(".card .statement")).to_contain_text("in the cone to its right")
    page.locator(".card summary").click()
    page.locator(".card a", has_text="Lemma 4.2").click()
    page.locator(".card .card .formal a", has_text="fixed").click()
    expect(page.locator(".card .card .card .definition")).to_contain_text("Definition 3.3")
    assert page.url == address
    cited.click()
    expect(page.locator(".card")).to_have_count(0)


def test_the_graph_shows_a_statement_and_leads_to_its_claim_on_a_phone(page, site):
    page.set_viewport_size({"width": 390, "height": 800})
    page.goto((site / "graph.html").as_uri())
    helper = page.locator(".graph a", has_text="left-sides")
    expect(helper).to_be_hidden()
    page.locator("#with-helpers").check()
    page.locator("#chosen").select_option("left-sides")
    expect(page.locator(".docked .statement")).to_contain_text("inner left side")
    expect(helper).to_be_in_viewport()
    page.locator("#with-helpers").uncheck()
    page.locator(".of-claims a", has_text="Theorem 4.8").click()
    expect(page.locator(".docked .statement")).to_be_in_viewport()
    page.locator(".docked > header a").click()
    page.wait_for_url("**/claims/*")
    expect(page.locator(":target > h2")).to_contain_text("Theorem 4.8")
    expect(page.locator(":target > h2")).to_be_in_viewport()


@pytest.mark.parametrize(
    ("query", "heading"),
    [("Theorem 4.3", "Theorem 4.3:"), ("lemma 4.1", "Lemma 4.1:"), ("quotient-bound", "Quotient bound:")],
)
def test_search_finds_a_claim_first(page, site, query, heading):
    page.goto((site / "index.html").as_uri())
    page.locator(".sidebar-search").fill(query)
    page.keyboard.press("Enter")
    page.locator("ul.search li a").first.click()
    page.wait_for_url("**/claims/*")
    expect(page.locator(":target > h2")).to_contain_text(heading)
