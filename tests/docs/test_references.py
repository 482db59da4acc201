"""What the docs point to exists."""

import re
import subprocess
from urllib.parse import unquote, urlsplit

import pytest
from manual import PAGES, ROOT, anchors, blocks, links, name_of, prose
from snippets import OUTPUT, RUNNERS, SHOWN_ONLY

pytestmark = pytest.mark.parametrize("page", PAGES, ids=name_of)


def read(page):
    return page.read_text(encoding="utf-8")


def resolves(page, link):
    address = urlsplit(link)
    if address.scheme:
        return True
    target = (page.parent / unquote(address.path)).resolve() if address.path else page
    if not (target.exists() and target.is_relative_to(ROOT)):
        return False
    names_heading = address.fragment and target.suffix == ".md"
    return not names_heading or unquote(address.fragment) in anchors(read(target))


def test_links_and_images_resolve(page):
    assert [link for link in links(read(page)) if not resolves(page, link)] == []


def test_every_block_has_a_known_language(page):
    known = {*RUNNERS, *SHOWN_ONLY, OUTPUT}
    assert [(one.line, one.label) for one in blocks(read(page)) if one.label not in known] == []
    assert not re.search(r"^ *(```|~~~)", prose(read(page)), re.MULTILINE), "a fence is left open"


def test_dev_commands_exist(page):
    usage = subprocess.check_output(["bash", ROOT / "dev", "help"], text=True)
    commands = {"help", *re.findall(r"^  ([a-z-]+)", usage, re.MULTILINE)}
    assert set(re.findall(r"\./dev +([a-z][\w-]*)", read(page))) <= commands
