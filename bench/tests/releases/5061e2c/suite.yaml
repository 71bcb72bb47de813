plugins: plugin.so
instances:
  - {objective: index-sum, n: 12}
matroids: [share, {kind: share, of: 2}]
algorithms:
  - from-the-top
  - {name: from-the-top, floor: 10, mood: bold}
seeds: 5
threads: 2
