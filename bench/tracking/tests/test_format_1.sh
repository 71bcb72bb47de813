#!/usr/bin/env bash
# A suite and records of release 0.1 still work, and today's records have all their fields.
# shellcheck source=cmake/testing.sh
source "$(dirname "$0")/../../../cmake/testing.sh"

old=$SOURCE_DIR/records/tests/format-1
exits 0 submax run "$old/suite.yaml" --out new

fields() { jq -r '. as $record | paths(type != "null") | map(strings) | "\($record.key) \(join("."))"' "$1" | sort -u; }
fields "$old/records.jsonl" >old.fields
fields new/records.jsonl >new.fields
# Phases depend on the algorithm's path, and a commit on there being a repository.
gone=$(comm -23 old.fields new.fields | sed -E '/\.phases\.| build\.commit/d')
[[ -s old.fields && -z $gone ]] || fail "keys or fields are gone: $gone"

exits 0 submax merge "$old" new --out both
holds both/records.jsonl 'length == 16'
exits 0 submax compare "$old" "$old"
has stdout "8 unchanged"
exits 0 submax export "$old"
exits 0 submax report "$old" --out report --figures 1

# That format named a contender by its epsilon as typed, and gave it another key.
printf '%s\n' 'instances: grid:n=9' 'matroids: uniform:2' 'algorithms: {name: dmcg, epsilon: [0.3, 0.5]}' >typed.yaml
exits 0 submax run typed.yaml --out renamed --bind none
exits 0 submax compare "$SOURCE_DIR/records/tests/format-1/typed-epsilon.jsonl" renamed --no-time
has stdout '2 unchanged'
lacks stdout added
