import { InputError } from "@wardroom/schema/messages/input-error";
import { recordTable } from "../formats/table.ts";
import { isRecord, shorten } from "../formats/text.ts";
import type { Layer } from "./layer.ts";

type Json = Record<string, unknown>;

export const isGraph = (json: Json) => Array.isArray(json.nodes) && Boolean(json.adjacency ?? json.links ?? json.edges);

/** A NetworkX graph: by adjacency, as GerryChain saves it, or by nodes and links. */
export function readGraph(file: string, json: Json): Layer {
  const recordsOf = (list: unknown): Json[] => {
    if (Array.isArray(list) && list.every(isRecord)) return list;
    throw new InputError("gis.damaged", { file });
  };
  const nodes = recordsOf(json.nodes);
  // A grid's nodes are named by pairs.
  const keyOf = (id: unknown) => (typeof id === "string" ? id : String(JSON.stringify(id)));
  const ids = nodes.map((node, position) => keyOf(node.id ?? position));
  const positions = new Map(ids.map((id, position) => [id, position]));
  if (positions.size < nodes.length) throw new InputError("gis.damaged", { file });
  const positionOf = (id: unknown) => {
    const position = positions.get(keyOf(id));
    if (position === undefined) throw new InputError("gis.unknownNode", { file, id: shorten(keyOf(id)) });
    return position;
  };

  const edges = new Map<number, NonNullable<Layer["edges"]>[number]>();
  function add(one: number, other: number, { shared_perim: length }: Json) {
    const [a, b] = [Math.min(one, other), Math.max(one, other)];
    if (a !== b) edges.set(a * nodes.length + b, { a, b, length: typeof length === "number" ? length : Number.NaN });
  }
  if (json.adjacency) {
    if (!Array.isArray(json.adjacency) || json.adjacency.length !== nodes.length)
      throw new InputError("gis.damaged", { file });
    for (const [node, list] of json.adjacency.entries())
      for (const edge of recordsOf(list)) add(node, positionOf(edge.id), edge);
  } else {
    for (const edge of recordsOf(json.links ?? json.edges)) add(positionOf(edge.source), positionOf(edge.target), edge);
  }
  return {
    table: recordTable(
      file,
      nodes.map((node, position) => ({ ...node, id: ids[position] })),
    ),
    edges: [...edges.values()],
  };
}
