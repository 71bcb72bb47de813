# Build my_plugin.so in this folder first; see docs/plugins.md.
name: plugin
plugins: [my_plugin.so]
instances:
  - {objective: root-sum, n: [20, 40]}
  - {generator: erdos-renyi, n: [20, 40], degree: 4, seed: 1, objective: cut}
matroids:
  - {kind: pairs}
  - {kind: uniform, rank: 5}
algorithms:
  - first-fit
  - lazy-greedy
  - {name: dmcg, steps: 4, parts: 2}
repetitions: 3
