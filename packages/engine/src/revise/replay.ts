import type { Change } from "@wardroom/schema/plan/change";
import { PlanState } from "@wardroom/schema/plan/plan-state";
import { gestureOf } from "@wardroom/schema/plan/undo";
import type { Assignment } from "../region/region.ts";
import type { Move } from "./moves.ts";

/** The entries of one drag, merge or undo. Two people's drags may interleave. */
export interface Gesture {
  id: string;
  /** Of its entries in the list, in order. */
  positions: number[];
}

/** One time that a unit changed district. */
export interface UnitMove {
  change: Change;
  position: number;
  from: number;
  to: number;
}

/**
 * A plan's past, entry by entry, as it happened: work that was later undone appears and then goes.
 * What entry p did is the triples (unit, from, to) in `moves`, from `starts[p]` up to `starts[p + 1]`, so a seek
 * costs only the moves that it passes.
 */
export class Replay {
  /** In order of their first entries. */
  readonly gestures: Gesture[] = [];
  private readonly state: PlanState;
  private readonly moves: number[] = [];
  private readonly starts = [0];
  private readonly gestureById = new Map<string, Gesture>();
  /** The plan after the last entry, and the plan after `shownCount` entries. */
  private readonly latest: Assignment;
  private readonly shown: Assignment;
  private shownCount = 0;

  constructor(unitCount: number, changes: readonly Change[] = []) {
    this.state = new PlanState(unitCount);
    this.latest = new Uint16Array(unitCount);
    this.shown = new Uint16Array(unitCount);
    this.catchUp(changes);
  }

  get changes(): readonly Change[] {
    return this.state.changes;
  }

  /** This replay with the list's new entries; or a fresh one, if some landed before the end of what it has read. */
  catchUp(changes: readonly Change[]): Replay {
    const known = this.changes.length;
    if (changes[known - 1]?.id !== this.changes.at(-1)?.id) return new Replay(this.latest.length, changes);
    for (let position = known; position < changes.length; position++) this.record(changes[position], position);
    return this;
  }

  /** The plan after the first `count` entries. */
  after(count: number): Assignment {
    const { moves, shown } = this;
    const [start, end] = [this.starts[this.shownCount], this.starts[count]];
    for (let at = start; at < end; at += 3) shown[moves[at]] = moves[at + 2];
    for (let at = start - 3; at >= end; at -= 3) shown[moves[at]] = moves[at + 1];
    this.shownCount = count;
    return shown.slice();
  }

  gesture(id: string): Gesture | undefined {
    return this.gestureById.get(id);
  }

  /** Each unit that the gesture moved, from where it first stood to where it ended. */
  movesOf({ positions }: Gesture): Move[] {
    const net = new Map<number, Move>();
    for (const position of positions) {
      for (let at = this.starts[position]; at < this.starts[position + 1]; at += 3) {
        const unit = this.moves[at];
        net.set(unit, { unit, from: net.get(unit)?.from ?? this.moves[at + 1], to: this.moves[at + 2] });
      }
    }
    return [...net.values()].filter(({ from, to }) => from !== to);
  }

  /** Every time that the unit changed district, oldest first. */
  historyOf(unit: number): UnitMove[] {
    const { moves, starts } = this;
    const history = [];
    for (let position = 0, at = 0; at < moves.length; at += 3) {
      if (moves[at] !== unit) continue;
      while (starts[position + 1] <= at) position++;
      history.push({ change: this.changes[position], position, from: moves[at + 1], to: moves[at + 2] });
    }
    return history;
  }

  private record(change: Change, position: number): void {
    this.state.append([change]);
    // An assignment can move only the units it names; an undo or a lock may move any.
    if (change.kind === "assign") for (const unit of change.units) this.notice(unit);
    else for (let unit = 0; unit < this.latest.length; unit++) this.notice(unit);
    this.starts.push(this.moves.length);

    const id = gestureOf(change);
    const gesture = this.gestureById.get(id) ?? { id, positions: [] };
    if (gesture.positions.push(position) > 1) return;
    this.gestureById.set(id, gesture);
    this.gestures.push(gesture);
  }

  private notice(unit: number): void {
    const district = this.state.assignment[unit];
    if (district === this.latest[unit]) return;
    this.moves.push(unit, this.latest[unit], district);
    this.latest[unit] = district;
  }
}
