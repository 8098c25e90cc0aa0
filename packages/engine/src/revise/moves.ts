import { connectedPieces } from "../region/graph.ts";
import { type Assignment, populationOf, type Region } from "../region/region.ts";

export interface Move {
  unit: number;
  from: number;
  to: number;
}

/** Connected units that all leave one district for one other, so that a sentence says what the part does. */
export interface Part {
  /** Its first unit's position, which stays the same while other parts come and go. */
  id: number;
  from: number;
  to: number;
  units: number[];
  people: number;
}

export function movesBetween(base: Assignment, proposed: Assignment): Move[] {
  const moves: Move[] = [];
  for (let unit = 0; unit < base.length; unit++) {
    if (base[unit] !== proposed[unit]) moves.push({ unit, from: base[unit], to: proposed[unit] });
  }
  return moves;
}

export function withMoves(assignment: Assignment, moves: readonly Move[]): Assignment {
  const moved = assignment.slice();
  for (const { unit, to } of moves) moved[unit] = to;
  return moved;
}

/** The moves between each pair of districts, wherever they lie; the most people first. */
export function transfersOf(region: Region, moves: readonly Move[]): Omit<Part, "id">[] {
  const transfers = new Map<number, Omit<Part, "id">>();
  for (const { unit, from, to } of moves) {
    const pair = from * 2 ** 16 + to;
    const transfer = transfers.get(pair) ?? { from, to, units: [], people: 0 };
    transfer.units.push(unit);
    transfer.people += region.population[unit];
    transfers.set(pair, transfer);
  }
  return [...transfers.values()].sort((a, b) => b.people - a.people);
}

/** The most people first. */
export function partsOf(region: Region, moves: readonly Move[]): Part[] {
  return transfersOf(region, moves)
    .flatMap(({ from, to, units }) =>
      connectedPieces(region.graph, units).map((piece) => {
        piece.sort((a, b) => a - b);
        return { id: piece[0], from, to, units: piece, people: populationOf(region, piece) };
      }),
    )
    .sort((a, b) => b.people - a.people || a.id - b.id);
}

export function movesOfParts(parts: readonly Part[]): Move[] {
  return parts.flatMap(({ units, from, to }) => units.map((unit) => ({ unit, from, to })));
}
