# shellcheck shell=bash
# shellcheck source=cmake/testing.sh
source "$(dirname "${BASH_SOURCE[0]}")/../../../cmake/testing.sh"

# check_program PREFIX: from a folder of its own, it takes a ready suite to a report.
check_program() {
    mkdir elsewhere
    exits 0 env -C elsewhere "$1/bin/submax" run ci --out results
    exits 0 env -C elsewhere "$1/bin/submax" report results --figures 2
    has elsewhere/results/index.html dmcg
}

# check_consumer FOLDER [CMAKE FLAGS]: an outside project links both libraries and runs.
check_consumer() {
    exits 0 cmake -S "$SOURCE_DIR/cmake/packaging/tests/consumer" -B "$@"
    exits 0 cmake --build "$1" --parallel "$(nproc)"
    "$1/with_shared"
    "$1/with_static"
}

# Makes a repository of the checkout as it stands, committed or not, and prints its URL.
publish_sources() {
    local git=(git --git-dir "$scratch/origin.git" -c user.name=test -c user.email=test@example.org)
    git init -q --bare --initial-branch main origin.git
    git -C "$SOURCE_DIR" ls-files -z --cached --others --exclude-standard |
        (cd "$SOURCE_DIR" && "${git[@]}" --work-tree . update-index --add --remove -z --stdin)
    "${git[@]}" update-ref HEAD "$("${git[@]}" commit-tree -m Sources "$("${git[@]}" write-tree)")"
    echo "file://$scratch/origin.git"
}
