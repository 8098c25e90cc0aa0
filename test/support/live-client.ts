import type { Edit } from "@wardroom/schema/plan/change";
import { changesOf, stampEdits } from "@wardroom/schema/plan/document";
import { PlanState } from "@wardroom/schema/plan/plan-state";
import { closeReasonOf, EVENT_MESSAGE } from "@wardroom/schema/plan/socket";
import { readVarString, readVarUint, readVarUint8Array } from "lib0/decoding";
import WebSocket from "ws";
import { WebsocketProvider } from "y-websocket";
import * as Y from "yjs";
import { until } from "./until.ts";

// Each provider listens for the process's exit.
process.setMaxListeners(0);

export type LiveClient = ReturnType<typeof connectLive>;

/** A stock y-websocket client on a plan, which also notes what the server has said is stored. It does not wait. */
export function connectLive(url: string, planId: string, who: { id: string; token?: string }, params = {}) {
  const doc = new Y.Doc();
  const provider = new WebsocketProvider(`${url.replace("http", "ws")}/sync`, planId, doc, {
    params: { ...(who.token && { token: who.token }), events: "1", ...params },
    WebSocketPolyfill: WebSocket as never,
    disableBc: true,
    maxBackoffTime: 200,
  });
  const list = changesOf(doc);
  /** Why the server closed the socket, each time that it did. */
  const closes: string[] = [];
  const events: object[] = [];
  let storedClock = 0;

  provider.on("connection-close", (event) => event && closes.push(closeReasonOf(event.code) ?? "dropped"));
  provider.messageHandlers[EVENT_MESSAGE] = (_, decoder) => void events.push(JSON.parse(readVarString(decoder)));
  const readSync = provider.messageHandlers[0];
  provider.messageHandlers[0] = (encoder, decoder, ...rest) => {
    const peek = { ...decoder };
    const isStateVector = readVarUint(peek) === 0;
    const content = readVarUint8Array(peek);
    const clocks = isStateVector ? Y.decodeStateVector(content) : Y.parseUpdateMeta(content).to;
    storedClock = Math.max(storedClock, clocks.get(doc.clientID) ?? 0);
    readSync(encoder, decoder, ...rest);
  };

  function edit(...edits: Edit[]) {
    const changes = stampEdits(edits, { by: who.id });
    list.push(changes);
    return changes;
  }

  return {
    doc,
    provider,
    list,
    closes,
    events,
    edit,
    paint: (district: number, units: number[]) => edit({ kind: "assign", district, units })[0],
    state: (unitCount: number) => new PlanState(unitCount, list.toArray()),
    /** How many of this client's own entries have been shown as saved. */
    savedCount: () => storedClock,
    saved: () => until(() => storedClock >= Y.getState(doc.store, doc.clientID)),
    /** Waits for the entry with this id to arrive. */
    sees: (id: string) => until(() => list.toArray().some((change) => change.id === id)),
    /** Waits for the server to close the socket, and gives its reason. */
    closed: () => until(() => closes[0]),
    close() {
      provider.destroy();
      doc.destroy();
    },
  };
}
