import { type Message, message } from "@wardroom/schema/messages/message";
import type { Graph } from "../../region/graph.ts";
import type { PeopleBand } from "../band-arithmetic.ts";
import { withoutHardCrossings } from "../joinable.ts";
import type { RuleBook } from "../rule-book.ts";
import { unitTies } from "../ties.ts";

/** What the checks for an impossible problem share. Each of them yields only what it has proved. */
export interface Site {
  book: RuleBook;
  band: PeopleBand;
  joinable: Graph;
  /** The sets of units that must share a district, and each unit's position among them. */
  ties: number[][];
  tieOf: Int32Array;
}

export function surveySite(book: RuleBook, band: PeopleBand): Site {
  const ties: number[][] = [];
  const positions = new Int32Array(book.region.ids.length).fill(-1);
  const tieOf = unitTies(book).map((leader, unit) => {
    if (positions[leader] < 0) positions[leader] = ties.push([]) - 1;
    ties[positions[leader]].push(unit);
    return positions[leader];
  });
  return { book, band, joinable: withoutHardCrossings(book, book.graph), ties, tieOf };
}

/** What a person would call the tie that a unit is in: an area, a ward, or the unit itself. */
export function nameTie({ book: { region, keepWhole, together }, tieOf }: Site, unit: number): Message {
  const area = together.find(({ units }) => units.length > 1 && tieOf[units[0]] === tieOf[unit]);
  if (area) return message("impossible.areaName", { name: area.name });
  const group = keepWhole?.groupNames[keepWhole.groupOf[unit]];
  if (keepWhole && group !== undefined) return message("impossible.groupName", { level: keepWhole.name, name: group });
  return message("impossible.unitName", { noun: region.unitNoun, name: region.ids[unit] });
}

/** Each unit's position among `pieces`, or -1. */
export function pieceOf(pieces: number[][], unitCount: number): Int32Array {
  const positions = new Int32Array(unitCount).fill(-1);
  pieces.forEach((units, position) => {
    for (const unit of units) positions[unit] = position;
  });
  return positions;
}
