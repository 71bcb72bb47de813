#!/bin/bash
# submax report as a user types it.
# shellcheck source=cmake/testing.sh
source "$(dirname "$0")/../../cmake/testing.sh"

record() {
    printf '{"schema":1,"key":"%s","status":"ok","instance":"G1","algorithm":"%s","value":%d}\n' \
        "$1" "$1" "$2"
}

mkdir first second empty
record greedy 10 >first/records.jsonl
record random 5 >second/records.jsonl
printf '{"schema":1,"key":"torn' >>second/records.jsonl
: >empty/records.jsonl

# An unfinished sweep is reported as far as it got, into the first folder.
exits 0 submax report first second --figures 0
has stdout first/index.html
has first/summary.md '| 2 | random | 0–0–1 | 50.00% |'
[[ ! -e second/index.html ]] || fail "wrote into the second folder"

exits 0 submax report second/records.jsonl --out else/where
has else/where/summary.tex '1 & random'

exits 2 submax report empty
has stderr 'empty has no records yet'
exits 2 submax report absent
has stderr absent
[[ ! -e absent ]] || fail "created a folder that was only mistyped"
exits 2 submax report first --figures -1
has stderr '--figures'
exits 2 submax report first --out first/records.jsonl
has stderr 'cannot create'

# A file whose weights were edited is another problem; one that was only saved anew is not.
printf 'instances: g.txt\nmatroids: uniform:1\nalgorithms: greedy\n' >suite.yaml
for edges in 'a b 1\nb c 1\n' 'a b 9\nb c 9\n' '# again\r\na,b,9\r\nb,c,9\r\n'; do
    printf '%b' "$edges" >g.txt
    exits 0 submax run suite.yaml --out edited
done
exits 0 submax report edited --figures 0
has edited/summary.md '| 100.00% | 100.00% |'
has edited/summary.md '| 2 of 2 |'

# So are two matroid files of one name. Figures that are left out are counted.
printf 'instances: g.txt\nmatroids: partition:m.txt:1\nalgorithms: [greedy, random]\nseeds: 4711\n' >suite.yaml
for labels in 'a x\nb x\nc y\n' 'a x\nb y\nc y\n'; do
    printf '%b' "$labels" >m.txt
    exits 0 submax run suite.yaml --out labelled
done
exits 0 submax report labelled --figures 0
has labelled/summary.md '| 2 of 2 |'
has stderr 'Drawing 0 of'
has labelled/index.html '>4711<'
