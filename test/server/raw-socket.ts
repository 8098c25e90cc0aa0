import { once } from "node:events";
import { closeReasonOf } from "@wardroom/schema/plan/socket";
import { encode, writeVarString, writeVarUint, writeVarUint8Array } from "lib0/encoding";
import WebSocket from "ws";

const message = (types: number[], content: Uint8Array) =>
  encode((encoder) => {
    for (const type of types) writeVarUint(encoder, type);
    writeVarUint8Array(encoder, content);
  });

export const askMessage = (vector = new Uint8Array([0])) => message([0, 0], vector);
export const answerMessage = (update: Uint8Array) => message([0, 1], update);
export const updateMessage = (update: Uint8Array) => message([0, 2], update);

export function presenceMessage(client: number, clock: number, state: unknown) {
  const update = encode((encoder) => {
    for (const value of [1, client, clock]) writeVarUint(encoder, value);
    writeVarString(encoder, JSON.stringify(state));
  });
  return message([1], update);
}

/** A socket with no client behind it, for what no client would send. `closed` gives the server's reason. */
export async function rawSocket(url: string, planId: string, { token }: { token?: string }, headers = {}) {
  const socket = new WebSocket(`${url.replace("http", "ws")}/sync/${planId}?token=${token ?? ""}`, { headers });
  socket.on("error", () => {});
  const closed = new Promise((resolve) => socket.on("close", (code) => resolve(closeReasonOf(code) ?? code)));
  const greeted = new Promise((resolve) => socket.once("message", resolve));
  await once(socket, "open");
  await Promise.race([greeted, closed]);
  return { socket, closed };
}
