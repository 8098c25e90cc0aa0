import FlatQueue from "flatqueue";
import { connectedPieces } from "../region/graph.ts";
import type { Random } from "../search/random.ts";
import { FREE, type Model } from "./model.ts";

/** A plan in the making, in which 0 is a node that has yet to be given out. */
export interface Draft {
  model: Model;
  label: Uint16Array;
  /** The district that a node has to stay in while the draft is finished, or FREE. */
  held: Int32Array;
  closed: Uint8Array;
  random: Random;
}

export function membersOf({ label, closed }: Pick<Draft, "label" | "closed">): number[][] {
  const members = Array.from(closed, (): number[] => []);
  for (let node = 0; node < label.length; node++) members[label[node]].push(node);
  return members;
}

export const peopleIn = ({ population }: Model, nodes: number[]): number =>
  nodes.reduce((sum, node) => sum + population[node], 0);

/**
 * Leaves each open district in one piece, if its held nodes allow that. They are joined by corridors; any other stray
 * piece is joined if that moves about as few people as giving it up, and is otherwise given up.
 */
export function joinPieces(draft: Draft): void {
  const { model, label, held, closed, random } = draft;
  const open = random.shuffle([...closed.keys()].filter((district) => district > 0 && !closed[district]));
  const isHeld = (node: number) => held[node] !== FREE;
  const piecesOf = (nodes: number[]) =>
    connectedPieces(model, nodes)
      .map((piece) => ({ piece, anchored: piece.some(isHeld), people: peopleIn(model, piece) }))
      .sort((a, b) => +b.anchored - +a.anchored || b.people - a.people);

  const members = membersOf(draft);
  const anchors = members.map((nodes) => connectedPieces(model, nodes.filter(isHeld)));
  if (open.some((district) => anchors[district].length > 1 && piecesOf(members[district]).length > 1)) {
    // One district's corridor may cut through another, so all of them get corridors, even within their own land.
    for (const district of open) {
      const [first, ...others] = anchors[district];
      const joined = new Set(first);
      for (const piece of others) {
        const path = corridor(draft, district, piece, (node) => joined.has(node), Infinity);
        for (const node of path ?? []) [label[node], held[node]] = [district, district];
        for (const node of path ? [...path, ...piece] : []) joined.add(node);
      }
    }
  }
  for (const district of open) {
    const [main, ...strays] = piecesOf(members[district].filter((node) => label[node] === district));
    const inMain = new Set(strays.length > 0 ? main.piece : []);
    for (const { piece, people } of strays) {
      const path = corridor(draft, district, piece, (node) => inMain.has(node), people * 1.5 * random.next());
      if (path?.every((node) => label[node] === district || !cutsHeld(draft, node, anchors))) {
        for (const node of path) label[node] = district;
      }
    }
  }
  membersOf(draft).forEach((nodes, district) => {
    if (district === 0 || closed[district]) return;
    for (const { piece, anchored } of piecesOf(nodes).slice(1))
      if (!anchored) for (const node of piece) label[node] = 0;
  });
}

const cutsHeld = ({ label }: Draft, node: number, anchors: number[][][]) => anchors[label[node]].length > 1;

/** The nodes to take over between `piece` and a node that `arrives`, by about the fewest people; null if over `most`. */
export function corridor(
  draft: Draft,
  district: number,
  piece: number[],
  arrives: (node: number) => boolean,
  most: number,
) {
  const { model, label, held, closed, random } = draft;
  const { offsets, neighbors, population } = model;
  const cameFrom = new Map(piece.map((node) => [node, -1]));
  const queue = new FlatQueue<number>();
  for (const node of piece) queue.push(node, 0);
  while (queue.length > 0) {
    const cost = queue.peekValue() ?? 0;
    const node = queue.pop() ?? 0;
    if (cost > most) break;
    for (let arc = offsets[node]; arc < offsets[node + 1]; arc++) {
      const next = neighbors[arc];
      if (arrives(next)) {
        const path: number[] = [];
        for (let at = node; at >= 0; at = cameFrom.get(at) ?? -1) path.push(at);
        return path;
      }
      const barred = (held[next] !== FREE && held[next] !== district) || (label[next] > 0 && closed[label[next]]);
      if (barred || cameFrom.has(next)) continue;
      cameFrom.set(next, node);
      const people = label[next] === district ? 0 : population[next];
      queue.push(next, cost + (people + A_STEP) * (0.5 + random.next()));
    }
  }
  return null;
}

/** In people. Keeps a corridor short where the land is empty or already the district's own. */
const A_STEP = 0.01;
