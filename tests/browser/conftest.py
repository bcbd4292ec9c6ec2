import functools
import http.server
import os
import shutil
import threading

import pytest
from playwright.sync_api import sync_playwright

from helpers import DELETE, ROOT, cli, kite, kite_record, module, require, sidecar, write


class Quiet(http.server.SimpleHTTPRequestHandler):
    def log_message(self, *arguments):
        pass


@pytest.fixture(scope="session")
def origin(sites):
    """Each site is served under a sub-path, its folder's name."""
    server = http.server.ThreadingHTTPServer(("127.0.0.1", 0), functools.partial(Quiet, directory=sites))
    threading.Thread(target=server.serve_forever, daemon=True).start()
    yield f"http://127.0.0.1:{server.server_port}"
    server.shutdown()


@pytest.fixture(scope="session")
def browser():
    chromium = os.environ.get("CHROMIUM") or shutil.which("chromium") or shutil.which("chromium-browser")
    require(chromium, "Chromium is not installed; put it on PATH or name it in CHROMIUM")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium)


@pytest.fixture(scope="session")
def search_site(sites, tmp_path_factory):
    """Builds sidecars, given by their IDs, into a site without downloads."""

    def build(name, library, languages):
        folder = tmp_path_factory.mktemp(name)
        for instrument_id, data in library.items():
            write(folder / f"survey-{instrument_id}.json", data)
        cli("build", folder, "-o", sites / name, "--languages", languages, "--downloads", "none")
        return sites / name

    return build


@pytest.fixture(scope="session")
def manual_site(sites):
    module("mkdocs", "build", "--strict", "--site-dir", sites / "manual", cwd=ROOT)
    return sites / "manual"


@pytest.fixture(scope="session")
def mixed_site(sites, tmp_path_factory):
    """Three files of one instrument, among others with various terms."""
    folder = tmp_path_factory.mktemp("mixed")
    imported = {"Library": "Open Shelf", "URL": "https://example.org", "NotImported": ["The pictures are left out."]}
    opinion = {"Research": "yes", "Commercial": "yes", "Basis": "opinion"}
    files = {
        "k-short": kite({"K3": DELETE, "K4": DELETE, "Study/Keywords": ["zephyr"]}),
        "k-whole": kite({"Metadata/ImportedFrom": imported}),
        "k-generous": kite({"Study/LicenseID": "CC0-1.0"}),
        "garden": sidecar({"Study/Topics": ["sleep"], "Study/AdministrationTime": "5-10 minutes"}),
        "hearsay": sidecar(
            {
                "Study/OriginalName": "=SUM(A1) Größe _x0041_ & 尺度",
                "Study/ShortName": "007",
                "Study/Access": DELETE,
                "Study/LicenseID": DELETE,
                "Study/Terms": opinion,
            }
        ),
    }
    for name, data in files.items():
        write(folder / f"lib/survey-{name}.json", data)
    record = kite_record({"Study/AgeRange": {"min": 6, "max": 11}, "Study/AdministrationTime": {"min": 1, "max": 2}})
    records = write(folder / "records/survey-kite.json", record).parent
    cli("build", folder / "lib", "--records", records, "-o", sites / "mixed", "--languages", "en,de")
    return sites / "mixed"


@pytest.fixture
def visit(browser, origin):
    """Opens a page. Afterwards, none may have logged an error or asked another host for anything."""
    contexts, problems = [], []

    def stay_here(route):
        if route.request.url.startswith((origin, "file:")):
            route.continue_()
        else:
            problems.append(route.request.url)
            route.abort()

    def open_page(site, path, *, from_disk=False, **options):
        contexts.append(context := browser.new_context(permissions=["clipboard-read", "clipboard-write"], **options))
        context.set_default_timeout(15_000)
        context.route("**/*", stay_here)
        page = context.new_page()
        page.on(
            "console", lambda message: message.type == "error" and problems.append((message.text, message.location))
        )
        page.on("pageerror", problems.append)
        page.goto(f"{site.as_uri()}/{path}" if from_disk else f"{origin}/{site.name}/{path}")
        return page

    yield open_page
    for context in contexts:
        context.close()
    assert problems == []
