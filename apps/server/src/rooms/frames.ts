import { type CloseReason, EVENT_MESSAGE, type RoomEvent } from "@wardroom/schema/plan/socket";
import {
  createEncoder,
  type Encoder,
  toUint8Array,
  writeVarString,
  writeVarUint,
  writeVarUint8Array,
} from "lib0/encoding";

/** y-websocket's message types, and the steps of its sync message. */
export const MESSAGE = { sync: 0, presence: 1, queryPresence: 3 } as const;
export const SYNC = { ask: 0, answer: 1, update: 2 } as const;

/** Thrown where a socket has to be closed. */
export class SocketRefusal extends Error {
  override name = "SocketRefusal";
  constructor(readonly reason: CloseReason) {
    super(reason);
  }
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
