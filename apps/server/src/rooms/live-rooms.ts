import type { Change } from "@wardroom/schema/plan/change";
import type { PlanState } from "@wardroom/schema/plan/plan-state";
import type { Db } from "../db/database.ts";
import { repeat } from "../operations/turns.ts";
import type { Connection } from "./connection.ts";
import { readHeads } from "./plan-log.ts";
import { Room } from "./room.ts";
import type { RoomContext } from "./room-context.ts";
import type { PlanWriter, Rooms } from "./rooms.ts";
import type { SharedSeat } from "./roster.ts";
import { firstUpdate } from "./stored-plan.ts";
import { planHeads, planUpdates } from "./tables.ts";

const SWEEP_MS = 1_000;
/** A server can die between a commit and its note, so the others also look for themselves. */
const POLL_MS = 2_000;
/** Finds a note about access that was lost in that way, and sessions that have run out. */
const RECHECK_MS = { shared: 30_000, alone: 600_000 };

type RecheckNote = { planId?: string; personId?: string };

/** The rooms in this process, and their part in the talk between servers. */
export class LiveRooms implements Rooms {
  private readonly rooms = new Map<string, Room>();
  private readonly timers: (() => Promise<void>)[];
  private closing = false;

  constructor(private readonly context: RoomContext) {
    const warn = (err: unknown) => context.log.warn({ err }, "could not check the open plans");
    this.timers = [
      repeat(SWEEP_MS, () => this.sweep(), warn),
      repeat(RECHECK_MS[context.shared ? "shared" : "alone"], () => this.recheckHere({}), warn),
      ...(context.shared ? [repeat(POLL_MS, () => this.poll(), warn)] : []),
    ];
    this.subscribe(warn);
  }

  get counts(): { rooms: number; sockets: number } {
    const sizes = [...this.rooms.values()].map(({ audience }) => audience.connections.size);
    return { rooms: sizes.length, sockets: sizes.reduce((sum, size) => sum + size, 0) };
  }

  join(planId: string, connection: Connection): void {
    if (this.closing) connection.close("restarting");
    else this.open(planId).join(connection);
  }

  read(planId: string): Promise<PlanState> {
    return this.open(planId).read();
  }

  write<Result>(planId: string, writer: PlanWriter<Result>): Promise<Result> {
    return this.open(planId).write(writer);
  }

  async seed(tx: Db, planId: string, changes: Change[]): Promise<void> {
    await tx.insert(planHeads).values({ planId, seq: 1 });
    await tx.insert(planUpdates).values({ planId, seq: 1, data: firstUpdate(changes) });
  }

  announce(planId: string, topic: string): void {
    this.context.bus.publish("room.changed", { planId, topic });
  }

  recheck(planId?: string): Promise<void> {
    return this.recheckEverywhere({ planId });
  }

  recheckPerson(personId: string): Promise<void> {
    return this.recheckEverywhere({ personId });
  }

  async close(): Promise<void> {
    this.closing = true;
    await Promise.all([...this.timers.map((stop) => stop()), ...[...this.rooms.values()].map((room) => room.close())]);
  }

  private open(planId: string): Room {
    const room = this.rooms.get(planId) ?? new Room(planId, this.context);
    this.rooms.set(planId, room);
    return room;
  }

  private subscribe(warn: (error: unknown) => void): void {
    const { bus } = this.context;
    const fromOthers = <Note>(topic: string, listener: (note: Note) => void) =>
      bus.subscribe<Note>(topic, (note, from) => from === "elsewhere" && listener(note));

    bus.subscribe<{ planId: string; topic: string }>("room.changed", ({ planId, topic }) => {
      this.rooms.get(planId)?.audience.announce(topic);
    });
    fromOthers<{ planId: string; seq: number }>("room.stored", ({ planId, seq }) => this.rooms.get(planId)?.heard(seq));
    fromOthers<RecheckNote>("room.recheck", (note) => this.recheckHere(note));
    fromOthers<string>("room.opened", (planId) => this.rooms.get(planId)?.audience.share());
    fromOthers<{ planId: string; seats: SharedSeat[] }>("room.seats", ({ planId, seats }) => {
      const audience = this.rooms.get(planId)?.audience;
      audience?.roster.hear(seats);
      audience?.rosterChanged();
    });
    bus.onGap(() => {
      for (const { audience } of this.rooms.values()) audience.announce("");
      Promise.all([this.poll(), this.recheckHere({})]).catch(warn);
    });
  }

  private recheckEverywhere(note: RecheckNote): Promise<void> {
    this.context.bus.publish("room.recheck", note);
    return this.recheckHere(note);
  }

  /** One room at a time, so that a thousand of them do not take every connection to the database. */
  private async recheckHere({ planId, personId }: RecheckNote): Promise<void> {
    for (const room of planId ? [this.rooms.get(planId)] : [...this.rooms.values()]) {
      if (room && (!personId || room.mayHold(personId))) await room.recheck();
    }
  }

  private async poll(): Promise<void> {
    const watched = [...this.rooms].filter(([, { audience }]) => audience.connections.size > 0).map(([id]) => id);
    if (watched.length === 0) return;
    for (const { planId, seq } of await readHeads(this.context.db, watched)) this.rooms.get(planId)?.heard(seq);
  }

  private sweep(): void {
    const now = performance.now();
    for (const [planId, room] of this.rooms) if (room.sweep(now)) this.rooms.delete(planId);
  }
}
