import type { Change } from "@wardroom/schema/plan/change";
import { createDecoder, type Decoder, readAny, readUint8, readVarString, readVarUint } from "lib0/decoding";
import { createEncoder, toUint8Array, writeAny, writeUint8, writeVarString, writeVarUint } from "lib0/encoding";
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
const PARENT_BY_NAME = 1;
/** A Yjs item's first byte: its kind of content, and whether it has an origin. */
const PLAIN_VALUES = 8;
const GAP = 10;
const KIND = 0x1f;
const HAS_ORIGIN = 0x80;
/** The field names of the smallest entry alone take more. */
const LEAST_ENTRY_BYTES = 16;

/**
 * The part of a client's update that is not yet `known`. Its entries are still to be checked. Yjs's own reader builds
 * whatever an update describes, a million subdocuments included, before any of it could be refused.
 */
export function readRuns(update: Uint8Array, known: (client: number) => number): Run[] {
  const decoder = createDecoder(update);
  const runs: Run[] = [];
  for (let clients = readCount(decoder); clients > 0; clients--) {
    let items = readCount(decoder);
    const client = readVarUint(decoder);
    if (items === 0) throw new SocketRefusal("malformed");
    for (let clock = readVarUint(decoder); items > 0; items--) {
      const info = readUint8(decoder);
      if (info === GAP) {
        clock += readVarUint(decoder);
        continue;
      }
      const origin = readOrigin(decoder, info);
      const changes: Change[] = Array.from({ length: readCount(decoder) }, () => readAny(decoder));
      if (changes.length === 0 || !changes.every((change) => change?.id)) throw new SocketRefusal("malformed");
      const skip = Math.max(0, known(client) - clock);
      if (skip === 0) runs.push({ client, clock, origin, changes });
      else if (skip < changes.length) {
        runs.push({
          client,
          clock: clock + skip,
          origin: { client, clock: clock + skip - 1 },
          changes: changes.slice(skip),
        });
      }
      clock += changes.length;
    }
  }
  const deletesSomething = readVarUint(decoder) > 0;
  if (deletesSomething) throw new SocketRefusal("forbidden");
  return runs;
}

function readCount(decoder: Decoder): number {
  const count = readVarUint(decoder);
  if (count * LEAST_ENTRY_BYTES > decoder.arr.length - decoder.pos) throw new SocketRefusal("malformed");
  return count;
}

function readOrigin(decoder: Decoder, info: number): Run["origin"] {
  if ((info & KIND) !== PLAIN_VALUES) throw new SocketRefusal("malformed");
  if (info === (PLAIN_VALUES | HAS_ORIGIN)) return { client: readVarUint(decoder), clock: readVarUint(decoder) };
  // Any other flag puts the entry in the middle of history, or in a map.
  const startsList =
    info === PLAIN_VALUES && readVarUint(decoder) === PARENT_BY_NAME && readVarString(decoder) === LIST;
  if (!startsList) throw new SocketRefusal("forbidden");
  return null;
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
        writeVarUint(encoder, PARENT_BY_NAME);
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
