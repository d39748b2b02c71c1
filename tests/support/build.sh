# shellcheck shell=sh
# Set-up shared by the run scripts, which set $root. BUILD_DIR names another build folder.

build=${BUILD_DIR:-${root:?}/build/run}
jobs=$(nproc 2>/dev/null || getconf _NPROCESSORS_ONLN)

say() {
    printf '%s: %s\n' "$0" "$*" >&2
}

has() {
    command -v "$1" >/dev/null 2>&1
}

as_root() {
    if [ "$(id -u)" = 0 ]; then
        "$@"
    elif has sudo; then
        sudo "$@"
    else
        say "run this as root, then try again: $*"
        exit 1
    fi >&2
}

apt_get() {
    as_root env DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=300 "$@"
}

apt_install() {
    say "installing $* from the system's packages"
    apt_get update || say "could not update the package lists; trying the old ones"
    apt_get install -y --no-install-recommends "$@"
}

# Usage: install_packages WHAT APT DNF PACMAN APK, each a list of that manager's names.
# shellcheck disable=SC2086
install_packages() {
    if has apt-get; then
        apt_install $2
        return
    fi
    say "installing $1 from the system's packages"
    if has dnf; then
        as_root dnf install -y $3
    elif has pacman; then
        as_root pacman -S --needed --noconfirm $4
    elif has apk; then
        as_root apk add $5
    else
        say "no known package manager: install $1, then try again"
        exit 1
    fi
}

compiler_finds() {
    # shellcheck disable=SC2086
    printf '#include <%s>\n' "$1" | ${CC:-cc} -E -x c - >/dev/null 2>&1
}

require_build_tools() {
    compiler_finds stdio.h || install_packages "a C compiler" "gcc libc6-dev" gcc gcc "gcc musl-dev"
    has cmake || install_packages CMake cmake cmake cmake cmake
    has ninja || has make || install_packages make make make make make
}

require_cmocka() {
    compiler_finds cmocka.h || install_packages cmocka libcmocka-dev libcmocka-devel cmocka cmocka-dev
}

# Installs what is missing of the Debian packages that the given files list.
require_packages() {
    # shellcheck disable=SC2046
    set -- $(sed 's/#.*//' "$@" | sort -u)
    if ! has dpkg-query; then
        say "this needs the equivalents of Debian's $*"
        return
    fi
    missing=
    for package; do
        dpkg-query -W -f '${Status}\n' "$package" 2>/dev/null | grep -q 'ok installed' ||
            missing="$missing $package"
    done
    # shellcheck disable=SC2086
    [ -z "$missing" ] || apt_install $missing
}

# Runs a command, and shows its output only if it fails.
quietly() {
    output=$("$@" 2>&1) || {
        printf '%s\n' "$output" >&2
        return 1
    }
}

configure() {
    if [ ! -f "$build/CMakeCache.txt" ]; then
        say "building in $build"
        if has ninja; then
            set -- -G Ninja "$@"
        fi
    fi
    quietly cmake -S "$root" -B "$build" "$@"
}

build_quietly() {
    quietly cmake --build "$build" --parallel "$jobs" --target "$@"
}
