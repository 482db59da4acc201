"""`meson install` from a `meson dist` archive; as a subproject; and the core alone, with clang."""

import json
import shutil
import site
import sys
import sysconfig
from pathlib import Path

import pytest
from shell import NITRIC_OXIDE, PAPER, run

CALLERS = Path(__file__).with_name("callers")
QUICK = "fixed_kernels=false"  # most of a build's time; the wheel's tests keep them


def install(source, prefix, options, **variables):
    run(f"meson setup build/main --prefix={prefix} --libdir=lib {options}", cwd=source, **variables)
    run("meson install -C build/main", cwd=source)
    shutil.rmtree(source)
    return {"PKG_CONFIG_PATH": f"{prefix}/lib/pkgconfig", "LD_LIBRARY_PATH": f"{prefix}/lib"}


def require(*programs):
    for program in programs:
        if not shutil.which(program):
            pytest.skip(f"{program} is not installed")


@pytest.fixture(scope="module")
def prefix(tmp_path_factory):
    return tmp_path_factory.mktemp("prefix")


@pytest.fixture(scope="module")
def paths(clone, prefix, tmp_path_factory):
    folder = tmp_path_factory.mktemp("dist")
    checkout = clone(folder / "checkout")
    run("meson setup build -Dgobject=disabled && meson dist -C build --no-tests", cwd=checkout)
    (archive,) = (checkout / "build/meson-dist").glob("eqc-*.tar.xz")
    shutil.unpack_archive(archive, folder)
    shutil.rmtree(checkout)
    (source,) = folder.glob("eqc-*")
    return install(source, prefix, f"-Dtests=false -D{QUICK}")


def test_the_files(prefix, paths):
    for name in ("eqc", "eqc-gir-1.0"):
        assert f"[lib{name}.so.1]" in run(f"readelf --dynamic lib/lib{name}.so", cwd=prefix)
        assert (prefix / f"lib/lib{name}.a").is_file()
    assert [one.name for one in (prefix / "include").iterdir()] == ["eqc-1.0"]
    assert (prefix / "share/gir-1.0/Eqc-1.0.gir").is_file()
    assert not list(prefix.rglob("eqc-private"))


def test_the_command(prefix, paths):
    assert NITRIC_OXIDE in run(f"bin/eqc solve {PAPER}", cwd=prefix)
    assert run("bin/eqc-cea --version", cwd=prefix).startswith("eqc-cea ")


def test_the_man_page(prefix, paths):
    assert ".TH" in (prefix / "share/man/man1/eqc.1").read_text()


@pytest.mark.parametrize(
    "build",
    [
        "cc core.c $(pkg-config --cflags --libs eqc)",
        "cc -static core.c $(pkg-config --static --cflags --libs eqc)",
        "c++ -x c++ core.c $(pkg-config --cflags --libs eqc)",
        "cc gobject.c $(pkg-config --cflags --libs eqc-gir-1.0)",
        "c++ -x c++ gobject.c $(pkg-config --cflags --libs eqc-gir-1.0)",
        "cc gobject.c $(pkg-config --static --cflags --libs eqc-gir-1.0"
        " | sed -E 's/-l(eqc[^ ]*)/-l:lib\\1.a/g')",
    ],
)
def test_c_callers(build, paths, tmp_path):
    run(f"{build} -Wall -Wextra -Werror -o {tmp_path}/caller", cwd=CALLERS, **paths)
    assert NITRIC_OXIDE in run("./caller", cwd=tmp_path, **paths)


def test_cmake(prefix, paths, tmp_path):
    require("cmake")
    moved = shutil.copytree(prefix, tmp_path / "moved prefix", symlinks=True)
    configure = f"cmake -S {CALLERS} -B build '-DCMAKE_PREFIX_PATH={moved}'"
    run(f"{configure} -DWANTED=1.0 && cmake --build build", cwd=tmp_path)
    assert NITRIC_OXIDE in run("build/shared", cwd=tmp_path)
    assert str(moved) in run("ldd build/shared", cwd=tmp_path)
    assert "compatible" in run(f"! {configure} -DWANTED=1.99 2>&1", cwd=tmp_path)
    shutil.rmtree(moved)
    assert NITRIC_OXIDE in run("build/static", cwd=tmp_path)


def test_the_fortran_example_with_cmake(prefix, paths, tmp_path):
    require("cmake", "gfortran")
    shutil.copytree(CALLERS.parents[2] / "examples/fortran", tmp_path, dirs_exist_ok=True)
    run(f"cmake -B build -DCMAKE_PREFIX_PATH={prefix} && cmake --build build", cwd=tmp_path)
    assert "2.2349" in run("build/air", cwd=tmp_path)


def test_fortran(paths, tmp_path):
    require("gfortran")
    run(
        "gfortran -std=f2018 -O2 -fcheck=all $(pkg-config --variable=fortran_source eqc)"
        f" {CALLERS}/caller.f90 $(pkg-config --libs eqc)",
        cwd=tmp_path,
        **paths,
    )
    assert "passed" in run("./a.out", cwd=tmp_path, **paths)


def test_the_manual_s_valac_line(paths, tmp_path):
    require("valac")
    manual = (CALLERS.parents[2] / "docs/vala.md").read_text(encoding="utf-8")
    line = manual.split("```console\n")[1].partition("```")[0]
    shutil.copy(CALLERS / "caller.vala", tmp_path / "program.vala")
    run(line, cwd=tmp_path, PKG_CONFIG_PATH=paths["PKG_CONFIG_PATH"])
    assert NITRIC_OXIDE in run("./program", cwd=tmp_path)


def test_gjs(prefix, paths):
    require("gjs")
    typelibs = f"{prefix}/lib/girepository-1.0"
    assert NITRIC_OXIDE in run("gjs -m caller.js", cwd=CALLERS, GI_TYPELIB_PATH=typelibs, **paths)


def test_python(prefix, paths):
    (package,) = prefix.rglob("pyeq")
    assert NITRIC_OXIDE in run(
        f"{sys.executable} caller.py", cwd=CALLERS, PYTHONPATH=str(package.parent)
    )


def test_under_its_own_prefix_python_finds_the_package(clone, tmp_path):
    source = clone(tmp_path / "checkout")
    run(f"meson setup build -Dtests=false --prefix={sysconfig.get_path('data')}", cwd=source)
    places = json.loads(run("meson introspect --installed build", cwd=source)).values()
    (location,) = (Path(place) for place in places if place.endswith("_location.json"))
    assert str(location.parents[1]) in site.getsitepackages()


def test_as_a_subproject(clone, tmp_path):
    shutil.copytree(CALLERS, tmp_path, dirs_exist_ok=True)
    (tmp_path / "parent.build").rename(tmp_path / "meson.build")
    clone(tmp_path / "subprojects/eqc")
    run(f"meson setup build --wrap-mode=forcefallback -Deqc:{QUICK}", cwd=tmp_path)
    run("meson compile -C build", cwd=tmp_path)
    shutil.rmtree(tmp_path / "subprojects")
    assert NITRIC_OXIDE in run("build/core", cwd=tmp_path)
    assert NITRIC_OXIDE in run("build/gobject", cwd=tmp_path)


def test_the_core_alone_with_clang(clone, tmp_path):
    require("clang")
    source, prefix = clone(tmp_path / "checkout"), tmp_path / "prefix"
    hidden_glib = {"CC": "clang", "CXX": "clang++", "PKG_CONFIG_LIBDIR": str(tmp_path)}
    options = f"-Dgobject=disabled -Dwerror=true -D{QUICK}"
    run(f"meson setup build/main {options}", cwd=source, **hidden_glib)
    run("meson test -C build/main --suite portable", cwd=source, **hidden_glib)
    paths = install(source, prefix, "--reconfigure", **hidden_glib)
    assert not list(prefix.rglob("*gir*"))
    run(f"clang++ -x c++ {CALLERS}/core.c $(pkg-config --cflags --libs eqc)", cwd=tmp_path, **paths)
    assert NITRIC_OXIDE in run("./a.out", cwd=tmp_path, **paths)
