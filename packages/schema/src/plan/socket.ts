import type { MessageKey } from "../messages/message.ts";

/**
 * Why the server closed a plan's socket. The name is the close reason. A stock y-websocket client gives up after a
 * code from 4400 to 4499 and reconnects after any other.
 */
export const CLOSE_CODES = {
  /** The copy holds something that can never be accepted: start again from the server's, and offer the unsent work. */
  malformed: 4400,
  forbidden: 4403,
  tooLarge: 4413,
  planFull: 4409,
  /** The person may not even watch. */
  signedOut: 4401,
  noAccess: 4404,
  /** The work is sound but cannot be taken now. Keep it, reconnect with `watch=1`, and send it when editing resumes. */
  paused: 4423,
  /** Nothing is wrong with the copy; reconnecting sends whatever was not saved. */
  restarting: 1012,
  storageDown: 1013,
  tooSlow: 4508,
  tooFast: 4529,
  roomFull: 4503,
} as const;

export type CloseReason = keyof typeof CLOSE_CODES;

export function closeReasonOf(code: number): CloseReason | undefined {
  // The WebSocket layer refuses an oversized message itself, with its own code.
  if (code === 1009) return "tooLarge";
  return (Object.keys(CLOSE_CODES) as CloseReason[]).find((reason) => CLOSE_CODES[reason] === code);
}

export const closeMessageKey = (reason: CloseReason): MessageKey => `socket.${reason}`;

/** A y-websocket message type of our own: one JSON string, sent only to sockets opened with `events=1`. */
export const EVENT_MESSAGE = 100;

export type RoomEvent =
  /** Answers from routes that contain `topic` are out of date. The empty topic stands for all of them. */
  | { type: "changed"; topic: string }
  /** Sent on joining, and whenever it changes. */
  | { type: "access"; role: string; mayEdit: boolean };

/** A peer's awareness state. The server writes `user`; other fields pass through. */
export interface Presence {
  user: { id: string; name: string; role: string };
  cursor?: [longitude: number, latitude: number] | null;
  [field: string]: unknown;
}

export const SOCKET_LIMITS = {
  messageBytes: 8 * 2 ** 20,
  /** Updates from one socket. A reconnection sends all its offline work as one. */
  updatesPerSecond: 200,
  /** Of any kind, cursors and their echoes included. */
  messagesPerSecond: 500,
  /** Requests for the whole plan or for everyone's presence. */
  questionsPerSecond: 2,
  bytesPerSecond: 2 * 2 ** 20,
  /** So many seconds' worth of each rate may arrive at once. */
  burstSeconds: 10,
  /** Waiting to be sent to one socket. */
  backlogBytes: 2 * 2 ** 20,
  entriesInPlan: 500_000,
  /** Of all a plan's entries together, as stored. */
  planBytes: 128 * 2 ** 20,
  /** As stored, the fields of one entry that this version does not know. */
  extraBytes: 1024,
  presenceBytes: 2048,
  socketsInRoom: 5000,
} as const;
