# shellcheck shell=sh
# What the scripts here share. Each is given the source and build folders, works in a temporary
# folder outside both, and runs those of its functions whose names start with test_.

source=$1
build=$2
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
trap 'exit 130' INT TERM
unset DISPLAY PINHOLE_WINDOW PINHOLE_SCRIPT CFLAGS LDFLAGS CMAKE_BUILD_TYPE

# Usage: lacks PATTERN COMMAND... The command must succeed, and print no line that matches.
lacks() {
    pattern=$1
    shift
    "$@" >listing
    if grep -E -e "$pattern" listing; then
        return 1
    fi
}

# Runs a build of the picking example, which must answer and draw as the project's own does.
picks_and_draws() {
    rm -f picking.png
    PINHOLE_SCRIPT=@$source/examples/picking.script "$@" >answers
    cmp answers "$scratch/answers"
    cmp picking.png "$scratch/picking.png"
}

is_static_picking() {
    lacks 'lib(GL|OpenGL|glut|OSMesa)' readelf --dynamic "$1"
    picks_and_draws "$1"
}

run_tests() {
    cd "$scratch" || exit
    PINHOLE_SCRIPT=@$source/examples/picking.script "$build/examples/picking" >answers
    [ "$(grep -c 'You picked' answers)" = 4 ]
    passed=0 failed=0
    # shellcheck disable=SC2013
    for name in $(sed -n 's/^test_\(.*\)() {$/\1/p' "$0"); do
        mkdir "$name"
        cp "$source/examples/picking.c" "$name"
        # Inside a condition, the shell would ignore the test's own `set -e`.
        set +e
        (set -ex && cd "$name" && "test_$name") >log 2>&1
        status=$?
        set -e
        if [ $status = 0 ]; then
            passed=$((passed + 1))
            echo "ok      $name"
        else
            failed=$((failed + 1))
            echo "FAILED  $name"
            tail -n 30 log
        fi
    done
    echo "$passed passed, $failed failed"
    [ $failed = 0 ] && [ $passed -gt 0 ]
}
