import type { Change } from "./change.ts";

export interface DistrictLabel {
  name?: string;
  color?: string;
}

type Entry<Kind> = Extract<Change, { kind: Kind }>;

/**
 * The plan that a list of changes gives. Peers' entries land near the end of the list rather than at it, so every
 * write is journalled: an insertion or an undo rewinds to the first entry it affects and replays from there.
 *
 * A lock records where its units stood, so whatever the list order of a race, nothing gets through it.
 */
export class PlanState {
  readonly changes: Change[] = [];
  readonly assignment: Uint16Array;
  /** 1 for a locked unit. */
  readonly locked: Uint8Array;
  /** Districts locked whole. */
  readonly closed = new Set<number>();
  readonly labels = new Map<number, DistrictLabel>();

  private readonly byId = new Map<string, Change>();
  /** For each id, how many undos in force cancel it. */
  private readonly cancellations = new Map<string, number>();
  /** Pairs of a unit and its earlier district and lock, packed as `district * 2 + locked`. */
  private readonly unitJournal: number[] = [];
  /** The journal's length before each applied change. */
  private readonly marks: number[] = [];
  private readonly otherJournal: { position: number; restore(): void }[] = [];

  constructor(unitCount: number, changes: readonly Change[] = []) {
    this.assignment = new Uint16Array(unitCount);
    this.locked = new Uint8Array(unitCount);
    this.insert(0, changes);
  }

  find(id: string): Change | undefined {
    return this.byId.get(id);
  }

  isCancelled(id: string): boolean {
    return (this.cancellations.get(id) ?? 0) > 0;
  }

  /** Whether assigning the unit to the district would change it. */
  canMove(unit: number, district: number): boolean {
    return this.assignment[unit] !== district && !this.locked[unit] && !this.closed.has(district);
  }

  /** What the change at `position` did, as things now stand: each unit that it moved, and from where. */
  movedBy(position: number): { unit: number; from: number }[] {
    const change = this.changes[position];
    if (change.kind !== "assign") return [];
    const moved = [];
    const end = this.marks[position + 1] ?? this.unitJournal.length;
    for (let at = this.marks[position]; at < end; at += 2) {
      moved.push({ unit: this.unitJournal[at], from: this.unitJournal[at + 1] >> 1 });
    }
    return moved;
  }

  append(changes: readonly Change[]): void {
    this.insert(this.changes.length, changes);
  }

  insert(position: number, added: readonly Change[]): void {
    const later = this.changes.splice(position);
    const flipped = new Set<string>();
    for (const change of added) {
      this.changes.push(change);
      this.byId.set(change.id, change);
      if (change.kind === "undo" && !this.isCancelled(change.id)) this.enforce(change, flipped);
    }
    for (const change of later) this.changes.push(change);

    let first = position;
    for (let at = this.changes.length - 1; at >= 0 && flipped.size > 0; at--) {
      if (flipped.delete(this.changes[at].id)) first = Math.min(first, at);
    }
    this.rewind(first);
    for (let at = first; at < this.changes.length; at++) this.apply(at);
  }

  /** Cancels an undo's targets; a target that is itself an undo gives its own targets back, and so on down. */
  private enforce(undo: Entry<"undo">, flipped: Set<string>): void {
    const waiting: [Entry<"undo">, number][] = [[undo, 1]];
    for (const [{ cancels }, step] of waiting) {
      for (const id of cancels) {
        const wasCancelled = this.isCancelled(id);
        this.cancellations.set(id, (this.cancellations.get(id) ?? 0) + step);
        const target = this.byId.get(id);
        if (!target || wasCancelled === this.isCancelled(id)) continue;
        flipped.add(id);
        if (target.kind === "undo") waiting.push([target, -step]);
      }
    }
  }

  private rewind(position: number): void {
    const { unitJournal, otherJournal } = this;
    const mark = this.marks[position] ?? unitJournal.length;
    for (let at = unitJournal.length - 2; at >= mark; at -= 2) {
      this.assignment[unitJournal[at]] = unitJournal[at + 1] >> 1;
      this.locked[unitJournal[at]] = unitJournal[at + 1] & 1;
    }
    unitJournal.length = mark;
    while ((otherJournal.at(-1)?.position ?? -1) >= position) otherJournal.pop()?.restore();
    this.marks.length = position;
  }

  private apply(position: number): void {
    const change = this.changes[position];
    this.marks.push(this.unitJournal.length);
    if (this.isCancelled(change.id)) return;
    switch (change.kind) {
      case "assign":
        for (const unit of change.units) if (this.canMove(unit, change.district)) this.write(unit, change.district, 0);
        break;
      case "lock":
        this.applyLock(change, position);
        break;
      case "unlock":
        for (const unit of change.units) this.write(unit, this.assignment[unit], 0);
        if (change.district) this.setClosed(change.district, false, position);
        break;
      case "label":
        this.applyLabel(change, position);
        break;
    }
  }

  private applyLock({ units, district, whole }: Entry<"lock">, position: number): void {
    const shut = this.closed.has(district);
    for (const unit of units) {
      if (!this.locked[unit] && (!shut || this.assignment[unit] === district)) this.write(unit, district, 1);
    }
    if (!whole || district === 0) return;
    this.evictIntruders(district, position);
    this.setClosed(district, true, position);
  }

  /** An undo or a late edit, ordered before a whole lock, may have put units in the district that the lock never saw. */
  private evictIntruders(district: number, position: number): void {
    const intruders = new Set<number>();
    this.assignment.forEach((current, unit) => {
      if (current === district && !this.locked[unit]) intruders.add(unit);
    });
    for (let at = position - 1; at >= 0 && intruders.size > 0; at--) {
      const change = this.changes[at];
      if (change.kind !== "assign" || change.district === district || this.closed.has(change.district)) continue;
      for (const unit of change.units) if (intruders.delete(unit)) this.write(unit, change.district, 0);
    }
    for (const unit of intruders) this.write(unit, 0, 0);
  }

  private applyLabel({ district, name, color }: Entry<"label">, position: number): void {
    const before = this.labels.get(district);
    const restore = () => (before ? this.labels.set(district, before) : this.labels.delete(district));
    this.otherJournal.push({ position, restore });
    this.labels.set(district, {
      name: name === undefined ? before?.name : (name ?? undefined),
      color: color === undefined ? before?.color : (color ?? undefined),
    });
  }

  private setClosed(district: number, closed: boolean, position: number): void {
    if (this.closed.has(district) === closed) return;
    const set = (value: boolean) => (value ? this.closed.add(district) : this.closed.delete(district));
    this.otherJournal.push({ position, restore: () => set(!closed) });
    set(closed);
  }

  private write(unit: number, district: number, locked: 0 | 1): void {
    this.unitJournal.push(unit, this.assignment[unit] * 2 + this.locked[unit]);
    this.assignment[unit] = district;
    this.locked[unit] = locked;
  }
}
