import { buildGraph, edgesOf, type Graph } from "../region/graph.ts";
import type { RuleBook } from "./rule-book.ts";

/** The pairs that may share a district. `graph` is over units, or over the nodes that `nodeOf` puts them in. */
export function withoutHardCrossings({ barriers }: RuleBook, graph: Graph, nodeOf?: Int32Array): Graph {
  const size = graph.offsets.length - 1;
  const parted = new Set<number>();
  for (const crossing of barriers.flatMap(({ cost, crossings }) => (cost === null ? crossings : []))) {
    const [a, b] = [crossing.a, crossing.b].map((unit) => nodeOf?.[unit] ?? unit);
    parted.add(a * size + b).add(b * size + a);
  }
  if (parted.size === 0) return graph;
  return buildGraph(
    size,
    edgesOf(graph).filter(({ a, b }) => !parted.has(a * size + b)),
  );
}
