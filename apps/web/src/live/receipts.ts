import type { Change } from "@wardroom/schema/plan/change";
import { clone, type Decoder, readVarUint, readVarUint8Array } from "lib0/decoding";
import { messageYjsSyncStep1, messageYjsSyncStep2 } from "y-protocols/sync";
import * as Y from "yjs";

/**
 * How much of a document the server has stored. It says so when a socket opens, and from then on sends nothing that
 * it has not stored, so the echo of an edit is its receipt.
 */
export class Receipts {
  private stored = new Map<number, number>();

  constructor(private readonly doc: Y.Doc) {}

  /** Reads a sync message from the server, which `apply` then uses up. */
  note(message: Decoder, apply: () => void): void {
    const decoder = clone(message);
    const step = readVarUint(decoder);
    const content = readVarUint8Array(decoder);
    const before = step === messageYjsSyncStep2 && this.clocks();
    apply();
    if (step === messageYjsSyncStep1) {
      this.stored = Y.decodeStateVector(content);
      return;
    }
    // An answer holds only what this page lacked, and may be the whole plan: too much to decode a second time.
    const received = before
      ? [...this.clocks()].filter(([client, clock]) => clock !== before.get(client))
      : Y.parseUpdateMeta(content).to;
    for (const [client, clock] of received) this.stored.set(client, Math.max(clock, this.clockOf(client)));
  }

  get complete(): boolean {
    const { store } = this.doc;
    for (const client of store.clients.keys()) if (Y.getState(store, client) > this.clockOf(client)) return false;
    return true;
  }

  unsent(): Change[] {
    return [...this.doc.store.clients].flatMap(([client, items]) =>
      items.flatMap((item) =>
        item instanceof Y.Item
          ? item.content.getContent().slice(Math.max(0, this.clockOf(client) - item.id.clock))
          : [],
      ),
    );
  }

  private clocks(): Map<number, number> {
    return Y.decodeStateVector(Y.encodeStateVector(this.doc));
  }

  private clockOf(client: number): number {
    return this.stored.get(client) ?? 0;
  }
}
