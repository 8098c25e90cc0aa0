import { SOCKET_LIMITS } from "@wardroom/schema/plan/socket";
import { createDecoder, readVarUint } from "lib0/decoding";
import type { Connection } from "./connection.ts";
import { type PresenceEntry, presenceFrame, SocketRefusal } from "./frames.ts";

/** As in y-protocols, where clients renew their state every 15 s. */
const OUTDATED_MS = 30_000;
const utf8 = new TextDecoder();

interface Seat {
  personId: string;
  clock: number;
  /** Null once its client has left. The seat is kept a while, so that a late echo cannot bring it back. */
  state: string | null;
  /** Undefined for someone on another server. */
  holder?: Connection;
  renewedAt: number;
}

/** What servers tell each other of a seat. */
export type SharedSeat = [...PresenceEntry, personId: string];

/** Who is in a room and where they point: the awareness protocol, with names that come from the server. */
export class Roster {
  private readonly seats = new Map<number, Seat>();
  private readonly changed = new Set<number>();
  private everyone?: Buffer;

  get hasNews(): boolean {
    return this.changed.size > 0;
  }

  personAt(client: number): string | undefined {
    return this.seats.get(client)?.personId;
  }

  /**
   * A stock client sends back every state that it hears of, so in a full room nearly all of what arrives here is
   * echo. That is stepped over without being decoded.
   */
  receive(from: Connection, update: Uint8Array): void {
    const personId = from.standing?.person?.id;
    if (!personId) return;
    const decoder = createDecoder(update);
    for (let left = readVarUint(decoder); left > 0; left--) {
      const client = readVarUint(decoder);
      const clock = readVarUint(decoder);
      const length = readVarUint(decoder);
      decoder.pos += length;
      if (decoder.pos > update.length) throw new SocketRefusal("malformed");
      if (from.client !== undefined && from.client !== client) continue;
      this.take(from, personId, client, clock, update.subarray(decoder.pos - length, decoder.pos));
    }
  }

  /** Shows a connection's state again under its new name or role. */
  restamp(connection: Connection): void {
    const [client, seat] = this.seatOf(connection) ?? [];
    if (client !== undefined && seat) connection.send(prompt(client, seat));
  }

  leave(connection: Connection): void {
    const [client, seat] = this.seatOf(connection) ?? [];
    if (client !== undefined && seat) this.set(client, { ...seat, state: null });
  }

  hear(seats: SharedSeat[]): void {
    for (const [client, clock, state, personId] of seats) {
      const seat = this.seats.get(client);
      const isNews = !seat || clock > seat.clock || (clock === seat.clock && state === null && !seat.holder);
      if (isNews && (!seat || seat.personId === personId)) this.set(client, { personId, clock, state });
    }
  }

  /** Clients drop an outdated state by themselves, so nobody needs telling. */
  expire(now: number): void {
    for (const [client, { renewedAt }] of this.seats) {
      if (now - renewedAt < OUTDATED_MS || this.changed.has(client)) continue;
      this.seats.delete(client);
      this.everyone = undefined;
    }
  }

  everyoneFrame(): Buffer {
    this.everyone ??= presenceFrame(this.entries(this.seats.keys()).filter(([, , state]) => state !== null));
    return this.everyone;
  }

  /** The seats held on this server. */
  own(clients: Iterable<number> = this.seats.keys()): SharedSeat[] {
    return [...clients].flatMap((client): SharedSeat[] => {
      const seat = this.seats.get(client);
      return seat?.holder ? [[client, seat.clock, seat.state, seat.personId]] : [];
    });
  }

  takeNews(): { frame: Buffer; own: SharedSeat[] } {
    const news = { frame: presenceFrame(this.entries(this.changed)), own: this.own(this.changed) };
    this.changed.clear();
    return news;
  }

  private take(from: Connection, personId: string, client: number, clock: number, json: Uint8Array): void {
    const seat = this.seats.get(client);
    if (seat && (seat.personId !== personId || clock < seat.clock)) return;
    if (seat?.clock === clock) {
      const isGoodbye = utf8.decode(json) === "null";
      if (isGoodbye && seat.holder === from && seat.state !== null) this.set(client, { ...seat, state: null });
      // Back after a lost connection: its peers will show it again only at a later clock.
      if (!isGoodbye && seat.holder !== from && from.client === undefined) from.send(prompt(client, seat));
      return;
    }
    if (json.length > SOCKET_LIMITS.presenceBytes) throw new SocketRefusal("tooLarge");
    const fields = JSON.parse(utf8.decode(json));
    if (typeof fields !== "object" || Array.isArray(fields)) throw new SocketRefusal("malformed");
    if (fields === null && !seat) return;
    from.client = client;
    this.set(client, { personId, clock, state: fields && stamped(fields, from), holder: from });
  }

  private seatOf(connection: Connection): [number, Seat] | undefined {
    const { client = -1 } = connection;
    const seat = this.seats.get(client);
    return seat?.holder === connection && seat.state !== null ? [client, seat] : undefined;
  }

  private set(client: number, seat: Omit<Seat, "renewedAt">): void {
    this.seats.set(client, { ...seat, renewedAt: performance.now() });
    this.changed.add(client);
    this.everyone = undefined;
  }

  private entries(clients: Iterable<number>): PresenceEntry[] {
    return [...clients].flatMap((client): PresenceEntry[] => {
      const seat = this.seats.get(client);
      return seat ? [[client, seat.clock, seat.state]] : [];
    });
  }
}

/** Told that it has left, a y-protocols client answers with its state at the next clock. */
const prompt = (client: number, { clock }: Seat) => presenceFrame([[client, clock, null]]);

function stamped(fields: Record<string, unknown>, { standing }: Connection): string {
  const { cursor } = fields;
  const isPoint = Array.isArray(cursor) && cursor.length === 2 && cursor.every(Number.isFinite);
  const user = { ...standing?.person, role: standing?.role };
  return JSON.stringify({ ...fields, ...(cursor === undefined || isPoint ? {} : { cursor: null }), user });
}
