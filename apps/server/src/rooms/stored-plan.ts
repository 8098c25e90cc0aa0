import { randomInt } from "node:crypto";
import type { Change } from "@wardroom/schema/plan/change";
import { changesOf, followDocument } from "@wardroom/schema/plan/document";
import type { PlanState } from "@wardroom/schema/plan/plan-state";
import * as Y from "yjs";
import { SYNC, syncFrame } from "./frames.ts";
import type { LogTail } from "./plan-log.ts";
import { type Run, writeRuns } from "./runs.ts";

const newClientId = () => randomInt(2 ** 32);
const updateOf = (run: Run) => writeRuns(new Map([[run.client, [run]]]));

export const firstUpdate = (changes: Change[]): Uint8Array =>
  updateOf({ client: newClientId(), clock: 0, origin: null, changes });

/** A plan's document as the database has it. Nothing enters before it is committed, so all of it may be shown. */
export class StoredPlan {
  readonly state: PlanState;
  seq = 0;
  districts = 0;
  bytes = 0;

  private readonly doc = new Y.Doc();
  private readonly ownClient = newClientId();
  /** When everyone reconnects at once, they all ask the same and are told the same. */
  private lastAnswer?: { vector: Buffer; frame: WeakRef<Buffer> };
  private question?: Buffer;

  constructor(
    readonly unitCount: number,
    log: LogTail,
  ) {
    this.advance(log);
    this.state = followDocument(this.doc, unitCount);
  }

  advance({ head, districts, updates }: Omit<LogTail, "regionId">): void {
    this.seq = head;
    this.districts = districts;
    if (updates.length === 0) return;
    this.doc.transact(() => {
      for (const update of updates) Y.applyUpdate(this.doc, update);
    });
    for (const update of updates) this.bytes += update.length;
    this.lastAnswer = undefined;
    this.question = undefined;
  }

  clockOf(client: number): number {
    return Y.getState(this.doc.store, client);
  }

  firstEntryOf(client: number): Change | undefined {
    return (this.doc.store.clients.get(client)?.[0] as Y.Item | undefined)?.content.getContent()[0];
  }

  /** The update that puts the server's own entries at the end of the list. */
  updateAppending(changes: Change[]): Uint8Array {
    const list = changesOf(this.doc);
    const origin = Y.createRelativePositionFromTypeIndex(list, list.length, -1).item;
    return updateOf({ client: this.ownClient, clock: this.clockOf(this.ownClient), origin, changes });
  }

  /** Tells a client what is stored, and so asks for the rest. */
  askFrame(): Buffer {
    this.question ??= syncFrame(SYNC.ask, Y.encodeStateVector(this.doc));
    return this.question;
  }

  /** All that a client with this state vector lacks. */
  answerFrame(vector: Uint8Array): Buffer {
    const same = this.lastAnswer?.vector.equals(vector) && this.lastAnswer.frame.deref();
    if (same) return same;
    const frame = syncFrame(SYNC.answer, Y.encodeStateAsUpdate(this.doc, vector));
    this.lastAnswer = { vector: Buffer.from(vector), frame: new WeakRef(frame) };
    return frame;
  }
}
