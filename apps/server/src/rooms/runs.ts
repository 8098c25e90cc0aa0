import type { Change } from "@wardroom/schema/plan/change";
import { createEncoder, toUint8Array, writeAny, writeUint8, writeVarString, writeVarUint } from "lib0/encoding";
import * as Y from "yjs";
import { SocketRefusal } from "./frames.ts";

/** Entries that one Yjs client appended in a row: all that an update to a plan may hold. */
export interface Run {
  client: number;
  clock: number;
  /** The entry that was last in the writer's list, or null if that was empty. */
  origin: { client: number; clock: number } | null;
  changes: Change[];
}

const LIST = "changes";
/** A Yjs item's first byte: its kind of content, and whether it has an origin. */
const PLAIN_VALUES = 8;
const HAS_ORIGIN = 0x80;

/** The part of a client's update that is not yet `known`. Its entries are still to be checked. */
export function readRuns(update: Uint8Array, known: (client: number) => number): Run[] {
  const { structs, ds: deletions } = Y.decodeUpdate(update);
  if (deletions.clients.size > 0) throw new SocketRefusal("forbidden");
  const runs: Run[] = [];
  for (const item of structs) {
    const { client, clock } = item.id;
    const skip = Math.max(0, known(client) - clock);
    if (item.length === 0) throw new SocketRefusal("malformed");
    if (skip >= item.length) continue;
    if (!(item instanceof Y.Item && item.content instanceof Y.ContentAny)) throw new SocketRefusal("malformed");
    // An entry with something to its right was put in the middle of history.
    const appended =
      !item.rightOrigin && (item.origin || ((item.parent as unknown) === LIST && item.parentSub === null));
    if (!appended) throw new SocketRefusal("forbidden");
    const origin = skip > 0 ? { client, clock: clock + skip - 1 } : item.origin;
    runs.push({ client, clock: clock + skip, origin, changes: item.content.arr.slice(skip) });
  }
  return runs;
}

/**
 * One Yjs update, from each client's runs in the order of their clocks. What is stored and broadcast is written
 * afresh from what was checked, so no byte that a client sent reaches another.
 */
export function writeRuns(byClient: Map<number, Run[]>): Uint8Array {
  const encoder = createEncoder();
  writeVarUint(encoder, byClient.size);
  for (const [client, runs] of [...byClient].sort(([a], [b]) => b - a)) {
    for (const value of [runs.length, client, runs[0].clock]) writeVarUint(encoder, value);
    for (const { origin, changes } of runs) {
      writeUint8(encoder, PLAIN_VALUES | (origin ? HAS_ORIGIN : 0));
      if (origin) {
        writeVarUint(encoder, origin.client);
        writeVarUint(encoder, origin.clock);
      } else {
        // The parent is given by name.
        writeVarUint(encoder, 1);
        writeVarString(encoder, LIST);
      }
      writeVarUint(encoder, changes.length);
      for (const change of changes) writeAny(encoder, change);
    }
  }
  // No deletions.
  writeVarUint(encoder, 0);
  return toUint8Array(encoder);
}
