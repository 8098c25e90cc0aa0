import type { Presence } from "@wardroom/schema/plan/socket";
import type { WebsocketProvider } from "y-websocket";
import { createStore } from "zustand";

/** The server batches presence at about this pace, so more would be thrown away. */
const SEND_MS = 100;

export type Peer = Presence & { client: number };

/** Who else is in the room, and what this page tells them. */
export class RoomPresence {
  readonly peers = createStore<readonly Peer[]>(() => []);
  private waiting: Record<string, unknown> | null = null;

  constructor(private readonly provider: WebsocketProvider) {
    const { awareness, _awarenessUpdateHandler: send } = provider;
    // A stock client repeats every state that it hears, which in a full room is most of a phone's traffic.
    awareness.off("update", send);
    awareness.on("update", (clients: Record<string, number[]>) => {
      const own = awareness.clientID;
      if (Object.values(clients).flat().includes(own)) send({ added: [], updated: [own], removed: [] }, null);
    });
    // Peers pass over a state whose clock has never moved, and a phone has no cursor to move it.
    awareness.setLocalState({});
    awareness.on("change", (_: unknown, origin: unknown) => {
      if (origin === "local") return;
      const others = [...awareness.getStates()].filter(([client, { user }]) => user && client !== awareness.clientID);
      this.peers.setState(
        others.map(([client, state]) => ({ ...(state as Presence), client })),
        true,
      );
    });
  }

  set(field: string, value: unknown): void {
    if (!this.waiting) setTimeout(() => this.send(), SEND_MS);
    this.waiting = { ...this.waiting, [field]: value };
  }

  private send(): void {
    const { awareness } = this.provider;
    const state = awareness.getLocalState();
    if (state) awareness.setLocalState({ ...state, ...this.waiting });
    this.waiting = null;
  }
}
