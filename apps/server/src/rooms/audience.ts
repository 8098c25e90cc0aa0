import type { CloseReason } from "@wardroom/schema/plan/socket";
import type { Connection } from "./connection.ts";
import { eventFrame, SYNC, syncFrame } from "./frames.ts";
import { Pacer } from "./pacer.ts";
import type { RoomContext } from "./room-context.ts";
import { Roster, type SharedSeat } from "./roster.ts";

const CURSOR_MS = 50;
/** A broadcast costs one write for each socket, so a fuller room gets fewer and larger ones. */
const CURSOR_MS_A_SOCKET = 0.2;
/** Every page answers a topic with a request. */
const TOPIC_MS = 50;
const TOPIC_MS_A_SOCKET = 10;
/** Leaves room under the bus's limit for the escapes that JSON adds. */
const NOTE_BYTES = 7_000;

/** A room's sockets on this server, and all that is sent to every one of them. */
export class Audience {
  readonly connections = new Set<Connection>();
  readonly roster = new Roster();

  private readonly topics = new Set<string>();
  private readonly topicPacer = new Pacer(
    () => Math.max(TOPIC_MS, this.connections.size * TOPIC_MS_A_SOCKET),
    () => this.sendTopics(),
  );
  private readonly cursorPacer = new Pacer(
    () => Math.max(CURSOR_MS, this.connections.size * CURSOR_MS_A_SOCKET),
    () => this.broadcast(this.cursorNews()),
  );

  constructor(
    private readonly planId: string,
    private readonly context: RoomContext,
  ) {}

  add(connection: Connection): void {
    if (this.connections.size === 0) this.context.bus.publish("room.opened", this.planId);
    this.connections.add(connection);
    connection.onClosed(() => {
      this.connections.delete(connection);
      this.roster.leave(connection);
      this.rosterChanged();
    });
  }

  show(updates: Uint8Array[]): void {
    if (updates.length === 0 || this.connections.size === 0) return;
    // Cursors that are nearly due ride along, which saves a write for each socket.
    const cursors = this.cursorPacer.takeEarly() ? this.cursorNews() : [];
    this.broadcast([...updates.map((update) => syncFrame(SYNC.update, update)), ...cursors]);
  }

  dismiss(reason: CloseReason = "restarting"): void {
    for (const connection of this.connections) connection.close(reason);
  }

  announce(topic: string): void {
    this.topics.add(topic);
    this.topicPacer.request();
  }

  rosterChanged(): void {
    if (this.roster.hasNews) this.cursorPacer.request();
  }

  /** Tells the other servers of people on this one. */
  share(seats: SharedSeat[] = this.roster.own()): void {
    if (!this.context.shared) return;
    const notes: SharedSeat[][] = [];
    let room = 0;
    for (const seat of seats) {
      const bytes = Buffer.byteLength(JSON.stringify(seat)) + 1;
      if (bytes > room) {
        notes.push([]);
        room = NOTE_BYTES;
      }
      notes.at(-1)?.push(seat);
      room -= bytes;
    }
    for (const note of notes) this.context.bus.publish("room.seats", { planId: this.planId, seats: note });
  }

  private cursorNews(): Buffer[] {
    if (!this.roster.hasNews) return [];
    const { frame, own } = this.roster.takeNews();
    this.share(own);
    return [frame];
  }

  private broadcast(frames: Buffer[]): void {
    if (frames.length === 0) return;
    const bytes = Buffer.concat(frames);
    for (const connection of this.connections) connection.send(bytes);
  }

  private sendTopics(): void {
    const bytes = Buffer.concat([...this.topics].map((topic) => eventFrame({ type: "changed", topic })));
    this.topics.clear();
    for (const connection of this.connections) if (connection.wishes.events) connection.send(bytes);
  }
}
