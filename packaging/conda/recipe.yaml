# For rattler-build, with conda-forge's packages. `./dev conda` builds and tests it.
context:
  # The host's g-ir-scanner is run by the build's Python, so the two must agree.
  scanner_python: 3.13.*

package:
  name: eqc
  version: 1.1.0

source:
  path: ../..

build:
  number: 0
  python:
    version_independent: true # the package has no extension module
  script:
    env:
      OPTIONS: ${{ env.get("EQC_MESON_OPTIONS", default="") }}
    content:
      - export XDG_DATA_DIRS=$PREFIX/share
      - meson setup build $MESON_ARGS -Dtests=false -Dvapi=disabled -Dpython=enabled
        -Dpython.purelibdir=$SP_DIR $OPTIONS
      - meson compile -C build -j $CPU_COUNT
      - meson install -C build

requirements:
  build:
    - ${{ compiler("c") }}
    - ${{ compiler("cxx") }}
    - ${{ stdlib("c") }}
    - meson
    - ninja
    - pkg-config
    - python ${{ scanner_python }}
    - setuptools # g-ir-scanner needs its distutils
  host:
    - expat # this and zlib are for GLib's pkg-config files
    - glib
    - gobject-introspection
    - json-glib
    - python ${{ scanner_python }}
    - yaml
    - zlib
  run:
    - numpy >=1.24
    - pygobject >=3.42
    - python >=3.10
    - typing_extensions >=4.3
  ignore_run_exports:
    from_package: [expat, gobject-introspection, python, zlib]

tests:
  - files:
      source: [tests/install/callers/caller.py]
    requirements:
      run: [pygobject >=3.56]
    script:
      - python -W error tests/install/callers/caller.py | grep 0.022349
      - eqc solve --species air5 --X "N2:0.767 O2:0.233" --T 2500 --p 10135 | grep 0.022349
      - eqc --version | grep $PKG_VERSION
      - test -f $CONDA_PREFIX/include/eqc-1.0/eqc.f90
      - test -f $CONDA_PREFIX/lib/cmake/eqc/eqc-config.cmake

about:
  summary: "Chemical equilibrium: right in every trace species, and fast enough for CFD"
  license: MIT AND Apache-2.0
  license_file: [LICENSE, thermo/data/NOTICE]
