import { type CloseReason, EVENT_MESSAGE, type RoomEvent } from "@wardroom/schema/plan/socket";
import { createDecoder, readVarUint } from "lib0/decoding";
import {
  createEncoder,
  type Encoder,
  toUint8Array,
  writeVarString,
  writeVarUint,
  writeVarUint8Array,
} from "lib0/encoding";

/** y-websocket's message types, and the steps of its sync message. */
const MESSAGE = { sync: 0, presence: 1, queryPresence: 3 } as const;
export const SYNC = { ask: 0, answer: 1, update: 2 } as const;

/** Thrown where a socket has to be closed. */
export class SocketRefusal extends Error {
  override name = "SocketRefusal";
  constructor(readonly reason: CloseReason) {
    super(reason);
  }
}

export interface ClientMessage {
  kind: keyof typeof SYNC | "presence" | "queryPresence";
  content: Uint8Array;
}

/** A state vector of over 100,000 writers. */
const LONGEST_VECTOR = 2 ** 20;
const STEPS = Object.keys(SYNC) as (keyof typeof SYNC)[];

/** Throws on anything that a stock client would not send. */
export function readMessage(bytes: Buffer): ClientMessage {
  const decoder = createDecoder(bytes);
  const type = readVarUint(decoder);
  if (type === MESSAGE.queryPresence) return { kind: "queryPresence", content: new Uint8Array() };
  const kind = type === MESSAGE.sync ? STEPS[readVarUint(decoder)] : type === MESSAGE.presence && "presence";
  const length = readVarUint(decoder);
  const content = bytes.subarray(decoder.pos);
  if (!kind || content.length !== length) throw new SocketRefusal("malformed");
  if (kind === "ask" && length > LONGEST_VECTOR) throw new SocketRefusal("tooLarge");
  // What Yjs will read is copied out of the socket's shared buffer, so that a false length cannot reach its neighbours.
  return { kind, content: kind === "presence" ? content : new Uint8Array(content) };
}

/** An awareness state as JSON text, or null once its client has left. */
export type PresenceEntry = [client: number, clock: number, state: string | null];

/** A whole binary WebSocket frame (RFC 6455, 5.2). A broadcast is framed once, and the same bytes go to everyone. */
function frame(write: (encoder: Encoder) => void): Buffer {
  const encoder = createEncoder();
  write(encoder);
  const payload = toUint8Array(encoder);
  const lengthBytes = payload.length < 126 ? 0 : payload.length < 2 ** 16 ? 2 : 8;
  const header = Buffer.alloc(2 + lengthBytes);
  header[0] = 0x82;
  header[1] = lengthBytes === 0 ? payload.length : lengthBytes === 2 ? 126 : 127;
  if (lengthBytes === 2) header.writeUInt16BE(payload.length, 2);
  if (lengthBytes === 8) header.writeUInt32BE(payload.length, 6);
  return Buffer.concat([header, payload]);
}

export function syncFrame(step: (typeof SYNC)[keyof typeof SYNC], data: Uint8Array): Buffer {
  return frame((encoder) => {
    writeVarUint(encoder, MESSAGE.sync);
    writeVarUint(encoder, step);
    writeVarUint8Array(encoder, data);
  });
}

export function presenceFrame(entries: PresenceEntry[]): Buffer {
  const update = createEncoder();
  writeVarUint(update, entries.length);
  for (const [client, clock, state] of entries) {
    writeVarUint(update, client);
    writeVarUint(update, clock);
    writeVarString(update, state ?? "null");
  }
  return frame((encoder) => {
    writeVarUint(encoder, MESSAGE.presence);
    writeVarUint8Array(encoder, toUint8Array(update));
  });
}

export function eventFrame(event: RoomEvent): Buffer {
  return frame((encoder) => {
    writeVarUint(encoder, EVENT_MESSAGE);
    writeVarString(encoder, JSON.stringify(event));
  });
}
