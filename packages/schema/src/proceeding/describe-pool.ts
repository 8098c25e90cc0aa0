import { type Message, message } from "../messages/message.ts";
import { POOL_METHODS } from "../search-names.ts";
import type { Pool } from "./pool.ts";

/** How a pool was made, and what may and may not be read into it. */
export function describePool({ kind, methods, count, proved, status, size, wanted, amended, seed }: Pool): Message[] {
  // As text, since a count can be too long for a number to hold.
  const all = count?.replace(/\B(?=(\d{3})+$)/g, "\u202f");
  const isShort = status === "done" && size < wanted && !["frontier", "count"].includes(kind) && count !== `${size}`;
  const ran = POOL_METHODS.filter((method) => kind !== "frontier" && methods.includes(method));
  return [
    ...(kind === "frontier" ? [message(proved ? "pool.note.frontierProved" : "pool.note.frontier")] : []),
    ...ran.map((method) => message(`pool.note.${method}`)),
    ...(all ? [message("pool.note.count", { all })] : []),
    ...(status === "stopped" ? [message("pool.note.stopped")] : []),
    ...(isShort ? [message("pool.note.short", { size, wanted })] : []),
    ...(amended ? [message("pool.note.amended")] : []),
    ...(size > 0 ? [message("pool.note.seed", { seed: `${seed}` })] : []),
  ];
}
