import { gather } from "../clusters/cluster-totals.ts";
import { connectedPieces, neighborsOf } from "../region/graph.ts";
import { type Hess, sumOf } from "./hess.ts";
import type { Terms } from "./program.ts";

/** Rows that keep a seat's district in one piece. They work on the clusters' pieces, rooted at the centre's first. */

function view(hess: Hess, seat: number) {
  const { graph, of, cluster } = hess.clusters.pieces;
  const { centre, costs } = hess.seats[seat];
  return {
    graph,
    root: of[centre as number][0],
    candidates: gather(of, [...costs.keys()]),
    x: (piece: number) => hess.x(cluster[piece], seat),
  };
}

/** Shirabe's flow: every member but the centre sends out one more than it takes in, and only members take any in. */
export function addFlow(hess: Hess, seat: number): void {
  const { program } = hess;
  const { graph, root, candidates, x } = view(hess, seat);
  const most = mostPieces(hess, seat);
  const flows = new Map(candidates.map((piece) => [piece, { out: [] as number[], in: [] as number[] }]));
  for (const [piece, own] of flows) {
    for (const neighbor of piece === root ? [] : neighborsOf(graph, piece)) {
      const other = flows.get(neighbor);
      if (!other) continue;
      const arc = program.continuous(most);
      own.out.push(arc);
      other.in.push(arc);
    }
  }
  for (const [piece, own] of flows) {
    program.atMost([...sumOf(own.in), [x(piece), 1 - most]], 0);
    if (piece !== root) program.between(0, [...sumOf(own.out), ...sumOf(own.in, -1), [x(piece), -1]], 0);
  }
}

/** M: no district has more pieces than the smallest clusters that fit in it, each with all its pieces. */
function mostPieces({ clusters, seats }: Hess, seat: number): number {
  const { population, high, pieces } = clusters;
  const candidates = [...seats[seat].costs.keys()].sort((a, b) => population[a] - population[b]);
  let people = 0;
  let most = 0;
  for (const cluster of candidates) {
    people += population[cluster];
    most += pieces.of[cluster].length - (people > high ? 1 : 0);
  }
  return most;
}

/** The parts of a district that are cut off from its centre, as lists of pieces. */
export function strayParts(hess: Hess, seat: number, members: number[]): number[][] {
  const { graph, of } = hess.clusters.pieces;
  const root = of[hess.seats[seat].centre as number][0];
  return connectedPieces(graph, gather(of, members)).filter((part) => !part.includes(root));
}

/** A stray part may join the seat only along with one of the pieces that separate it from the centre. */
export function addSeparatorCuts(hess: Hess, seat: number, part: number[]): void {
  const { graph, root, candidates, x } = view(hess, seat);
  const ring = new Set(part.flatMap((piece) => [...neighborsOf(graph, piece)]));
  for (const piece of part) ring.delete(piece);
  const [centreSide] = connectedPieces(graph, [root, ...candidates.filter((piece) => !ring.has(piece))])
    .filter((side) => side.includes(root))
    .map((side) => new Set(side));
  const gates = [...ring].filter((piece) => neighborsOf(graph, piece).some((neighbor) => centreSide.has(neighbor)));
  const through: Terms = sumOf([...new Set(gates.map(x))]);
  for (const piece of part) hess.program.atLeast([...through, [x(piece), -1]], 0);
}
