#!/usr/bin/env bash
# Builds the page and its module into build/web. `./dev web` installs the tools, and runs this.
set -euo pipefail
here=$(dirname "$(readlink -f "$0")")
cd "$here/../.."
core=build/wasm work=build/web-source site=build/web

[ -f $core/build.ninja ] || meson setup $core --cross-file "$here/wasm32.ini"
ninja -C $core libeqc/libeqc.a

mkdir -p $work
if ! cmp -s "$here/package-lock.json" $work/installed.json; then
    cp "$here"/package{,-lock}.json $work
    npm ci --prefix $work --ignore-scripts --no-audit --no-fund
    cp "$here/package-lock.json" $work/installed.json
fi
rm -rf $site $work/{module,page}
cp -r "$here"/{module,page,tsconfig.json} $work
mkdir -p $site/{module,uplot,nasa-glenn}

link() {
    clang --target=wasm32-wasi -msimd128 -O2 -std=c11 -Wall -Wextra -Werror -Ilibeqc/include \
        -Ithermo/include -Wl,--strip-all,--stack-first,-z,stack-size=1048576 "$@" $core/libeqc/libeqc.a
}
exports=(malloc free eqc_catalog_{count,species} eqc_species_{name,traits,molar_mass}
    eqc_status_{name,message} eqc_system_{species,element}{,_count})
link -mexec-model=reactor "${exports[@]/#/-Wl,--export=}" "$here/module/bridge.c" -o $site/module/eqc.wasm
link "$here/module/write_tables.c" -o $work/write_tables.wasm
node --no-warnings --experimental-wasi-unstable-preview1 "$here/module/run_wasi.js" \
    $work/write_tables.wasm >$work/module/tables.ts
$work/node_modules/.bin/tsc --project $work

rm $site/page/*.d.ts
cp "$here"/{index.html,style.css} $site
cp "$here/module/package.json" $site/module
cp $work/node_modules/uplot/dist/uPlot.{iife.min.js,min.css} $site/uplot
cp $work/node_modules/uplot/LICENSE $site/uplot/LICENSE.txt
cp LICENSE $site/LICENSE.txt
for name in LICENSE NOTICE; do cp thermo/data/$name $site/nasa-glenn/$name.txt; done
