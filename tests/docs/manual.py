"""The README and the pages of docs/, as fenced blocks, links and headings."""

import re
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).resolve().parents[2]
PAGES = [*ROOT.glob("README.md"), *sorted(ROOT.glob("docs/*.md"))]

FENCED = re.compile(
    r"^(?P<indent> *)(?P<fence>```+|~~~+)(?P<label>[^`\n]*)\n(?P<code>.*?)^ *(?P=fence) *$",
    re.MULTILINE | re.DOTALL,
)


class Block(NamedTuple):
    label: str  # what follows the opening fence
    code: str
    line: int  # of that fence


def name_of(page):
    return str(page.relative_to(ROOT))


def blocks(text):
    return [
        Block(
            found["label"].strip(),
            re.sub(f"^{found['indent']}", "", found["code"], flags=re.MULTILINE),
            text.count("\n", 0, found.start()) + 1,
        )
        for found in FENCED.finditer(text)
    ]


def prose(text):
    return FENCED.sub("", text)


def links(text):
    """The targets of links and images, whether inline, by reference or in HTML."""
    plain = re.sub(r"`[^`\n]*`|\$\$.*?\$\$", "", prose(text), flags=re.DOTALL)
    pattern = r'\]\(([^)\s]+)[^)]*\)|^\[[^^\]]+\]: +(\S+)|(?:src|href)="([^"]+)"'
    return ["".join(found) for found in re.findall(pattern, plain, re.MULTILINE)]


def anchors(text):
    """What GitHub makes of the headings."""
    headings = re.findall(r"^#+ +(.*)", prose(text), re.MULTILINE)
    return {re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", "-") for heading in headings}
