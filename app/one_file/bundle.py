"""Packs the live page, its scripts and the solver into one HTML file.

usage: bundle.py SOLVER.js PAGE.html
"""

import base64
import json
import re
import sys
from pathlib import Path

HERE = Path(__file__).resolve().parent
ROOT = HERE.parents[1]
PAGE = ROOT / "app/serve/page"

# With no source for connections, the browser itself keeps the page off every network.
POLICY = (
    "default-src 'none'; script-src 'unsafe-inline' 'wasm-unsafe-eval' data:; worker-src blob:; "
    "style-src 'unsafe-inline'; img-src data:; base-uri 'none'; form-action 'none'"
)


def read(file: Path) -> str:
    return file.read_text(encoding="utf-8")


def data_url(text: str, media_type: str) -> str:
    return f"data:{media_type};charset=utf-8;base64,{base64.b64encode(text.encode()).decode()}"


def import_map() -> str:
    """Holds each module under its bare name, since a module in a data URL has no folder to import from."""
    files = {file.name: file for file in [*sorted(PAGE.glob("*.js")), HERE / "transport.js"]}
    modules = {
        name: data_url(read(file).replace(' from "./', ' from "'), "text/javascript")
        for name, file in files.items()
    }
    return json.dumps({"imports": modules})


def bundled(solver: str) -> str:
    worker = solver + read(HERE / "worker.js")
    if re.search("</script|<!--", worker, re.IGNORECASE):
        sys.exit("the solver's script holds markup, and cannot stand inside the page")
    terms = f"{read(ROOT / 'LICENSE')}\n{read(HERE / 'credits.txt')}"
    policy = f'<meta http-equiv="Content-Security-Policy" content="{POLICY}">'
    replacements = {
        "<title>": f"{policy}\n<!--\n{terms}-->\n<title>",
        'href="icon.svg"': f'href="{data_url(read(PAGE / "icon.svg"), "image/svg+xml")}"',
        '<link rel="stylesheet" href="page.css">': f"<style>\n{read(PAGE / 'page.css')}</style>",
        '<script type="module" src="main.js"></script>': (
            f'<script type="importmap">{import_map()}</script>\n'
            '<script type="module">import "main.js";</script>'
        ),
        "</body>": f'<script id="solver" type="text/plain">{worker}</script>\n</body>',
    }
    page = read(PAGE / "index.html")
    for old, new in replacements.items():
        if old not in page:
            sys.exit(f"index.html lacks {old}")
        page = page.replace(old, new, 1)
    return page


if __name__ == "__main__":
    Path(sys.argv[2]).write_text(bundled(read(Path(sys.argv[1]))), encoding="utf-8")
