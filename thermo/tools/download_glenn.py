"""Write a data file, such as thermo.inp, of the source package of PyPI's `cea` to stdout."""

import io
import re
import sys
import tarfile
from urllib.parse import urljoin
from urllib.request import urlopen

INDEX = "https://pypi.org/simple/cea/"
PACKAGE = "cea-3.3.4"  # ../data/NOTICE names it too


def download(url: str) -> bytes:
    with urlopen(url, timeout=300) as response:
        return bytes(response.read())


def main(name: str) -> None:
    link = re.search(rf'href="([^"]*{re.escape(PACKAGE)}\.tar\.gz)', download(INDEX).decode())
    if not link:
        sys.exit(f"{INDEX} lists no {PACKAGE}.tar.gz")
    with tarfile.open(fileobj=io.BytesIO(download(urljoin(INDEX, link[1])))) as archive:
        table = archive.extractfile(f"{PACKAGE}/data/{name}")
        if not table:
            sys.exit(f"data/{name} in {PACKAGE} is no file")
        sys.stdout.buffer.write(table.read())


if __name__ == "__main__":
    main(*sys.argv[1:])
