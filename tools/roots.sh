# Other Debian releases in folders of their own, for ./run. Making and entering one needs root's rights.

# make_root FOLDER SUITE makes a bare system from nothing.
make_root() {
    need debootstrap
    echo "Making a bare Debian $2 in $1" >&2
    as_root rm -rf --one-file-system "$1"
    mkdir -p "$1"
    as_root debootstrap --variant=minbase "$2" "$1" >/dev/null
}

# in_root FOLDER [OUTSIDE:INSIDE]... -- COMMAND... The folders that it shares are mounted for this command alone.
in_root() {
    as_root unshare --mount --pid --fork bash -c '
        set -e
        top=$1
        shift
        mount -t proc proc "$top/proc"
        mount --rbind /dev "$top/dev"
        for (( ; $#; )); do
            [[ $1 != -- ]] || break
            mkdir -p "$top${1##*:}"
            mount --bind "${1%:*}" "$top${1##*:}"
            shift
        done
        exec chroot "$top" env -i HOME=/root LANG=C.UTF-8 PATH=/usr/sbin:/usr/bin:/sbin:/bin "${@:2}"' - "$@"
}
