import { randomInt } from "node:crypto";
import type { Change } from "@wardroom/schema/plan/change";
import { createDecoder, readVarUint, readVarUint8Array } from "lib0/decoding";
import { type Encoder, encode, writeVarString, writeVarUint, writeVarUint8Array } from "lib0/encoding";
import WebSocket from "ws";
import { type Run, writeRuns } from "../../apps/server/src/rooms/runs.ts";
import type { Ticket } from "./venues.ts";

const [SYNC, PRESENCE, AUTH] = [0, 1, 2];
const [ASK, ANSWER, UPDATE] = [0, 1, 2];
const NOTHING = { vector: new Uint8Array([0]), update: new Uint8Array([0, 0]) };

/**
 * One person's socket. It speaks the y-websocket protocol but keeps no document: five hundred documents in one process
 * would measure that process and not the server.
 */
export class Resident {
  readonly client = randomInt(2 ** 32);
  socket: WebSocket;
  clock = 0;
  /** Send back every presence message, as a stock y-websocket client does. */
  echoes = false;
  onUpdate?: (update: Buffer) => void;
  private presenceClock = 0;

  constructor(readonly ticket: Ticket) {}

  /** Ends when the server has sent all that `vector` lacks. */
  connect(vector = NOTHING.vector) {
    const { url, documentName } = this.ticket;
    this.socket = new WebSocket(url, { perMessageDeflate: false });
    this.socket.on("open", () => {
      if (documentName) this.send([AUTH, 0], new Uint8Array());
      this.send([SYNC, ASK], vector);
      this.point(null);
    });
    return new Promise<void>((resolve, reject) => {
      this.socket.on("error", reject).on("close", (code) => reject(new Error(`The socket closed with ${code}.`)));
      this.socket.on("message", (message: Buffer) => {
        const at = documentName ? documentName.length + 1 : 0;
        if (message[at] === PRESENCE && this.echoes) this.socket.send(message);
        if (message[at] !== SYNC) return;
        const decoder = createDecoder(message);
        decoder.pos = at + 1;
        const step = readVarUint(decoder);
        if (step === ASK) return this.send([SYNC, ANSWER], NOTHING.update);
        const { length } = readVarUint8Array(decoder);
        this.onUpdate?.(message.subarray(message.length - length));
        if (step === ANSWER) resolve();
      });
    });
  }

  get isOpen() {
    return this.socket.readyState === WebSocket.OPEN;
  }

  append(change: Change, origin: Run["origin"]) {
    const run = { client: this.client, clock: this.clock++, origin, changes: [change] };
    this.send([SYNC, UPDATE], writeRuns(new Map([[this.client, [run]]])));
  }

  point(cursor: [number, number] | null) {
    const user = { id: this.ticket.personId, name: "A resident", role: "editor" };
    const update = encode((encoder: Encoder) => {
      for (const value of [1, this.client, ++this.presenceClock]) writeVarUint(encoder, value);
      writeVarString(encoder, JSON.stringify({ user, cursor }));
    });
    this.send([PRESENCE], update);
  }

  private send(types: number[], content: Uint8Array) {
    const message = encode((encoder) => {
      if (this.ticket.documentName) writeVarString(encoder, this.ticket.documentName);
      for (const type of types) writeVarUint(encoder, type);
      writeVarUint8Array(encoder, content);
    });
    if (this.isOpen) this.socket.send(message);
  }
}
