# ./run systems: tries the last commit on systems other than this one.

source "$root/tools/roots.sh"

newer_root=$build/systems/debian-13
newest_qt=$build/systems/newest-qt

# on_newer COMMAND... runs it in the clone, with warnings as errors.
on_newer() {
    local shared=${EVOSCOPE_SHARED-$root/../shared} folders=()
    [[ ! -d $shared ]] || folders+=("$shared:/src/shared")
    [[ ! -d $newest_qt ]] || folders+=("$newest_qt:$newest_qt")
    in_root "$newer_root" "${folders[@]}" -- env -C /src/evoscope EVOSCOPE_WERROR=ON "$@"
}

# save_samples FOLDER CLI... writes a file of each saved format.
save_samples() {
    local folder=$1
    shift
    "$@" run nk:n=10 --algorithm ga --runs 5 --iterations 30 --save "$folder/work.evoscope"
    "$@" run tsp:n=12 --algorithm ga --iterations 9 --runs 3 --sweep population=4,8 --save-experiment "$folder/batch.json"
    "$@" run "$folder/batch.json" --out "$folder/batch.jsonl"
}

# read_samples FOLDER CLI... prints what they hold, but for times.
read_samples() {
    local folder=$1
    shift
    "$@" export "$folder/work.evoscope" --levels-csv -
    "$@" export "$folder/work.evoscope" --bounds-csv -
    "$@" run "$folder/batch.json" --out "$folder/batch.jsonl" >/dev/null
    "$@" export "$folder/batch.jsonl" --tests-csv -
}

exchange_files() {
    local folder=/tmp/exchange here=("$build/bin/evoscope-cli") there=(on_newer build/bin/evoscope-cli) side
    configure "$build"
    compile "$build" evoscope-cli
    mkdir -p "$newer_root$folder"/{here,there}
    save_samples "$newer_root$folder/here" "${here[@]}" >/dev/null
    save_samples "$folder/there" "${there[@]}" >/dev/null
    for side in here there; do
        read_samples "$folder/$side" "${there[@]}" >"$build/systems/$side-read-there"
        read_samples "$newer_root$folder/$side" "${here[@]}" | diff - "$build/systems/$side-read-there"
    done
    echo "Files saved on either system read the same on the other."
}

test_with_debian_13() {
    make_root "$newer_root" trixie
    git -C "$root" archive --prefix=src/evoscope/ HEAD | as_root tar -x -C "$newer_root"
    on_newer ./run test
    exchange_files
}

# Extended precision is computed in software here, so the seeds' fingerprints check that too.
test_with_newest_qt() {
    if ! command -v micromamba >/dev/null || [[ ! -d $newer_root ]]; then
        echo "This comes after ./run systems debian-13, and needs micromamba to fetch Qt from conda-forge." >&2
        exit 1
    fi
    rm -rf "$newest_qt"
    micromamba create -y -q -p "$newest_qt" --override-channels -c conda-forge qt6-main qt6-charts
    on_newer apt-get install -y -qq --no-install-recommends clang >/dev/null
    on_newer cmake -B build-clang -G Ninja -DCMAKE_CXX_COMPILER=clang++ -DEVOSCOPE_SOFTWARE_EXTENDED=ON \
        -DQt6_ROOT="$newest_qt"
    on_newer ninja -C build-clang -j "$(nproc)"
    on_newer ctest --test-dir build-clang -j "$(nproc)" --output-on-failure
}

# MinGW reads each file by itself, with this system's Qt headers. It must not see those of the C library.
check_with_mingw() {
    local headers=$build/systems/headers header qt flags=()
    need g++-mingw-w64-x86-64-posix "${bench_packages[@]}"
    configure "$build"
    compile "$build" evoscope-{core,app}-tests_autogen
    mkdir -p "$headers"
    for header in boost ga lua5.4/{lua.h,lua.hpp,lualib.h,lauxlib.h,luaconf.h} "$(gcc -print-multiarch)/lua5.4-deb-multiarch.h" \
        archive.h archive_entry.h cadical.hpp gif_lib.h glpk.h nanoflann.hpp zconf.h zlib.h; do
        ln -sfn "/usr/include/$header" "$headers/${header##*/}"
    done
    qt=$(qt_path HEADERS)
    for header in "$headers" "$qt" "$qt"/Qt{Core,Gui,Widgets,Charts,Svg,Test,OpenGL,OpenGLWidgets} \
        "$build"/tests/*_autogen/include; do
        flags+=(-isystem "$header")
    done
    sources | grep '\.cpp$' | xargs -d '\n' -n 1 -P "$(nproc)" x86_64-w64-mingw32-g++-posix -std=c++20 -fsyntax-only \
        -Wall -Wextra -Wpedantic -Wshadow -Wno-missing-field-initializers -Werror -I "$root" -I "$root/released" "${flags[@]}" \
        -DQT_{CORE,GUI,WIDGETS}_LIB -DEVOSCOPE_VERSION='"0"' -DEVOSCOPE_SOURCE_DIR='"."'
    echo "Every source file passes MinGW's compiler."
}

# try_archive SUITE starts it as an ordinary user, in a root that has neither Qt nor X11 nor fonts.
try_archive() {
    local bare=$build/systems/bare-$1 home="/tmp/a student" window
    make_root "$bare" "$1"
    as_root install -d -m 777 "$bare$home"
    as_root tar -C "$bare$home" --strip-components=1 -xf "$build"/evoscope-*-linux-*.tar.xz
    local student=(in_root "$bare" /tmp/.X11-unix:/tmp/.X11-unix -- setpriv --reuid=65534 --regid=65534 --clear-groups
        env -C "$home" HOME="$home" DISPLAY="$DISPLAY")
    "${student[@]}" ./evoscope-cli run onemax --algorithm ga --runs 20 --save work.evoscope >/dev/null
    "${student[@]}" ./evoscope work.evoscope --export levels.pdf --figure levels
    pdftotext "$bare$home/levels.pdf" - | grep -c Generation >/dev/null
    "${student[@]}" timeout 12 ./evoscope --lesson "$("$build/bin/evoscope-cli" lesson | awk 'NR == 1 {print $1}')" &
    window=$(timeout 10 xdotool search --sync --onlyvisible --name Evoscope)
    sleep 6
    import -window "$window" "$build/systems/archive-on-$1.png"
    wait $! || (($? == 124))
    echo "The archive runs on $1; see $build/systems/archive-on-$1.png"
}

test_packages() {
    need lintian xvfb xdotool imagemagick poppler-utils
    "$root/run" package
    lintian --fail-on error "$build"/evoscope_*.deb
    coproc screen { exec Xvfb -displayfd 1 -screen 0 1366x768x24 -nolisten tcp; }
    trap 'kill "$screen_PID"' EXIT
    read -r -u "${screen[0]}" DISPLAY
    export DISPLAY=:$DISPLAY
    try_archive bookworm
    try_archive trixie
}

((${#parts[@]})) || parts=(debian-13 newest-qt mingw packages)
for part in "${parts[@]}"; do
    case $part in
    debian-13) test_with_debian_13 ;;
    newest-qt) test_with_newest_qt ;;
    mingw) check_with_mingw ;;
    packages) test_packages ;;
    *) echo "Expected debian-13, newest-qt, mingw or packages, found $part." >&2 && exit 2 ;;
    esac
done
