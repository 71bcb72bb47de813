#!/usr/bin/env bash
# The scripts' set-up installs or names what is missing. apt-get, sudo and id are stand-ins.
# shellcheck source=cmake/testing.sh
source "$(dirname "$0")/../../../cmake/testing.sh"

mkdir scripts bin
cp "$SOURCE_DIR/scripts/setup.sh" scripts
cat >scripts/packages.txt <<'END'
task           present   command  bash
task           wanted    command  no-such-command
task-optional  welcome   module   no-such-module
extra-optional pleasant  command  no-such-command
END
for tool in bash dirname env nproc; do ln -s "$(command -v $tool)" bin; done
stand_in() {
    printf '#!/bin/sh\n%s\n' "$2" >"bin/$1"
    chmod +x "bin/$1"
}
stand_in apt-get 'echo "apt-get $*" >>calls'

# need true|false GROUP: on Debian 12, or elsewhere.
need() {
    : >calls
    PATH=$scratch/bin bash -c "source scripts/setup.sh; on_debian_12() { $1; }; need $2" setup
}

stand_in id 'echo 0'
exits 0 need true task
has stderr "Installing with apt-get: wanted welcome"
has calls "install -y --no-install-recommends wanted welcome"
exits 0 need true other
lacks calls apt-get

exits 2 need false task
has stderr "equivalents of these Debian packages: wanted"
lacks calls apt-get

stand_in id 'echo 1000'
exits 2 need true task
has stderr "As root, run: apt-get install wanted"
exits 0 need true extra
has stderr "without these optional packages: pleasant"

stand_in sudo 'echo sudo >>calls; exec "$@"'
exits 0 need true task
has calls sudo
has calls "wanted welcome"
