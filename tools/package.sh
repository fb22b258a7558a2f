# ./run package: a Debian package, and an archive that holds its own Qt.

stage=$build/package
umask 022

setting() {
    sed -n "s/^$1:[A-Z]*=//p" "$build/CMakeCache.txt"
}

# Where /lib is a link to /usr/lib, dpkg knows a file by only one of its names.
package_of() {
    local file
    file=$(readlink -f "$1")
    { dpkg-query -S "$file" 2>/dev/null || dpkg-query -S "${file#/usr}"; } | sed -n '1s/[:,].*//p'
}

# copy_notices FOLDER FILE... copies the system's notice for each file's package, and lists the versions.
copy_notices() {
    local folder=$1 file package
    mkdir -p "$folder"
    for file in "${@:2}"; do
        package=$(package_of "$file")
        cp "/usr/share/doc/$package/copyright" "$folder/$package.txt"
        dpkg-query -W -f='${Package}: from the Debian source package ${source:Package} ${source:Version}\n' "$package"
    done >>"$folder/SOURCES.txt"
    sort -u -o "$folder/SOURCES.txt" "$folder/SOURCES.txt"
}

write_documents() {
    copy_notices "$stage/doc/notices" "$(setting CADICAL_LIBRARY)" "$(setting NANOFLANN_INCLUDE_DIR)/nanoflann.hpp" \
        "$(setting Boost_DIR)/BoostConfig.cmake"
    cat >"$stage/doc/copyright" <<END
Evoscope: Copyright $(date -d "@$made" +%Y) The Evoscope developers.
No licence has been chosen for its own source.

The programs link Qt Charts and GLPK, which are under the GNU General Public
License, version 3, so its terms bind anyone who distributes them. Debian
systems have its text in /usr/share/common-licenses/GPL-3.

CaDiCaL, Boost and nanoflann are compiled in. Their notices, and those of any
other library that comes with the programs, are in the folder notices.
END
    gzip -9n >"$stage/doc/changelog.gz" <<END
evoscope ($version) unstable; urgency=medium

  * Evoscope $version.

 -- $packager  $(date -R -u -d "@$made")
END
}

# Every system has the C and C++ run-time libraries, and needs its own.
libraries_of() {
    ldd "$@" | sed -n 's/.* => \(.*\) (0x.*/\1/p' | sort -u |
        grep -Ev '/(lib(c|m|dl|rt|pthread|resolv|gcc_s|stdc\+\+)\.so|ld-linux)'
}

make_archive() {
    local name=evoscope-$version-linux-$(uname -m) plugin file plugins=() libraries
    local top=$stage/$name fonts=(/usr/share/fonts/truetype/dejavu/DejaVu{Sans,SansMono,Serif}{,-Bold}.ttf)
    cmake --install "$build" --prefix "$top" --strip >/dev/null
    for plugin in platforms/libq{xcb,offscreen}.so platforminputcontexts/libcomposeplatforminputcontextplugin.so; do
        plugins+=("$(qt_path PLUGINS)/$plugin")
        install -D -m 644 "${plugins[-1]}" "$top/plugins/$plugin"
        patchelf --set-rpath '$ORIGIN/../../lib' "$top/plugins/$plugin"
    done
    mapfile -t libraries < <(libraries_of "$top"/bin/* "${plugins[@]}")
    install -D -m 644 -t "$top/lib" "${libraries[@]}"
    for file in "$top"/{bin,lib}/*; do
        patchelf --set-rpath '$ORIGIN/../lib' "$file"
    done
    printf '[Paths]\nPrefix=..\nPlugins=plugins\nTranslations=share/translations\n' >"$top/bin/qt.conf"
    install -D -m 644 -t "$top/share/translations" "$(qt_path TRANSLATIONS)/qtbase_ru.qm"
    install -D -m 644 -t "$top/share/fonts" "${fonts[@]}" "$root/resources/archive/fonts.conf"
    cp "$root"/resources/archive/{evoscope,add-to-menu,README.txt} "$top"
    ln -s bin/evoscope-cli "$top/evoscope-cli"
    copy_notices "$top/share/doc/evoscope/notices" "${libraries[@]}" "${plugins[@]}" "${fonts[0]}" \
        "$(qt_path TRANSLATIONS)/qtbase_ru.qm"
    cp -rL /usr/share/common-licenses "$top/share/doc/evoscope/notices"
    XZ_OPT='-3 -T0' tar -C "$stage" --owner=0 --group=0 --sort=name -cJf "$build/$name.tar.xz" "$name"
    echo "Made $build/$name.tar.xz" >&2
}

need dpkg-dev file patchelf xz-utils
configure "$build"
compile "$build" evoscope evoscope-cli
version=$(setting CMAKE_PROJECT_VERSION)
made=${SOURCE_DATE_EPOCH-$(date +%s)}
# Debian requires an address. Whoever publishes a package gives theirs in the usual variables.
packager="${DEBFULLNAME-The Evoscope developers} <${DEBEMAIL-nobody@example.org}>"
rm -rf "$stage"
write_documents
(cd "$build" && cpack -D "CPACK_DEBIAN_PACKAGE_MAINTAINER=$packager")
make_archive
