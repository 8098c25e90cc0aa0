import { InputError } from "@wardroom/schema/messages/input-error";
import type { Edit } from "@wardroom/schema/plan/change";
import { changesOf, followDocument, stampEdits } from "@wardroom/schema/plan/document";
import type { PlanState } from "@wardroom/schema/plan/plan-state";
import { type CloseReason, closeReasonOf, EVENT_MESSAGE, type RoomEvent } from "@wardroom/schema/plan/socket";
import { atLeast, type PlanRole } from "@wardroom/schema/roles";
import { readVarString } from "lib0/decoding";
import { messageSync, WebsocketProvider } from "y-websocket";
import * as Y from "yjs";
import { createStore, type StoreApi } from "zustand";
import { type DeviceCopy, keepOnDevice } from "./device-copy.ts";
import type { Drawn, LiveStatus } from "./live-types.ts";
import { Receipts } from "./receipts.ts";
import { rescueFrom, rescueOf } from "./rescue.ts";
import { RoomPresence } from "./room-presence.ts";
import { speedUpShortStrings } from "./short-strings.ts";
import { snapshot } from "./snapshot.ts";

/** Others' strokes are shown at this pace, however many people paint. */
const REDRAW_MS = 40;
/** Each page waits its own time of one to two of these, so that a room does not come back all at once. */
const RETRY_MS = 1500;
const REFUSALS: readonly (CloseReason | null)[] = ["malformed", "forbidden", "tooLarge", "planFull"];

speedUpShortStrings();

interface LiveOptions {
  /** Such as "ws://localhost:8080/sync". */
  address: string;
  planId: string;
  userId: string | null;
  unitCount: number;
  /** As far as is known until the room says. */
  mayEdit: boolean;
  /** Answers from routes that contain the topic are out of date. */
  onStale(topic: string): void;
}

/** This page's copy of a plan, kept in step with its room and on this device. */
export class LivePlan {
  readonly state: PlanState;
  readonly drawn: StoreApi<Drawn>;
  readonly status: StoreApi<LiveStatus>;
  readonly presence: RoomPresence;
  readonly userId: string | null;

  private readonly doc = new Y.Doc();
  private readonly receipts = new Receipts(this.doc);
  private readonly provider: WebsocketProvider;
  private readonly device: DeviceCopy;
  private redraw?: ReturnType<typeof setTimeout>;
  private hasDropped = false;

  constructor(private readonly options: LiveOptions) {
    const { address, planId, userId, unitCount, mayEdit } = options;
    this.userId = userId;
    this.state = followDocument(this.doc, unitCount, () => {
      this.redraw ??= setTimeout(() => this.publish(), REDRAW_MS);
    });
    this.drawn = createStore(() => snapshot(this.state));
    const first = { save: "connecting", ready: false, mayEdit, keptOnDevice: true, reason: null, ended: null } as const;
    this.status = createStore<LiveStatus>(() => first);
    this.provider = new WebsocketProvider(address, planId, this.doc, {
      connect: false,
      disableBc: true,
      params: { events: "1" },
      maxBackoffTime: RETRY_MS * (1 + Math.random()),
      shouldReconnect: () => true,
    });
    this.presence = new RoomPresence(this.provider);
    this.listen();
    this.device = keepOnDevice(this.doc, planId, userId);
    this.device.loaded.then(() => {
      if (this.doc.isDestroyed) return;
      this.publish();
      this.provider.connect();
    });
  }

  /** Adds the edits as one gesture, or as part of the one given. False if this person may not edit just now. */
  edit(edits: readonly Edit[], gesture?: string): boolean {
    const { mayEdit, ended } = this.status.getState();
    if (!mayEdit || ended || !this.userId) return false;
    if (edits.length === 0) return true;
    changesOf(this.doc).push(stampEdits(edits, { by: this.userId, gesture }));
    this.publish();
    return true;
  }

  setPresence(field: string, value: unknown): void {
    this.presence.set(field, value);
  }

  /** Resolves once the server has all that was drawn here, and rejects where it cannot be given it now. */
  async whenSaved(): Promise<void> {
    for (;;) {
      const { save, ended } = this.status.getState();
      if (save === "held") throw new InputError("socket.paused");
      if (ended || (save === "offline" && !this.receipts.complete)) throw new InputError("save.notYet");
      if (save === "saved" || save === "offline") return;
      await new Promise<void>((changed) => {
        const stop = this.status.subscribe(() => changed(void stop()));
      });
    }
  }

  /** A socket can take half a minute to notice that its network has gone. */
  reconnect(): void {
    if (!this.provider.shouldConnect) return;
    this.provider.disconnect();
    this.provider.connect();
  }

  close(): void {
    clearTimeout(this.redraw);
    this.provider.destroy();
    this.doc.destroy();
  }

  private listen(): void {
    const { provider } = this;
    const applySync = provider.messageHandlers[messageSync];
    provider.messageHandlers[messageSync] = (encoder, decoder, ...rest) => {
      this.receipts.note(decoder, () => applySync(encoder, decoder, ...rest));
      this.report();
    };
    provider.messageHandlers[EVENT_MESSAGE] = (_, decoder) => this.hear(JSON.parse(readVarString(decoder)));
    provider.on("sync", (synced) => {
      if (!synced) return;
      this.publish();
      this.report({ reason: null });
      // Whatever was announced in the meantime was missed.
      if (this.hasDropped) this.options.onStale("");
    });
    // The provider finishes closing the socket only after it has told its listeners.
    provider.on("connection-close", (event) => {
      if (provider.shouldConnect) queueMicrotask(() => this.dropped((event && closeReasonOf(event.code)) ?? null));
      else if (!this.doc.isDestroyed) queueMicrotask(() => this.report());
    });
  }

  private hear(event: RoomEvent): void {
    if (event.type === "changed") this.options.onStale(event.topic);
    if (event.type !== "access") return;
    const { params } = this.provider;
    if (this.provider.synced) this.options.onStale("/api/plans/{id}");
    this.report({ mayEdit: event.mayEdit });
    // Held work is sent when the pause ends, or when no end of it would help: it is then refused, and rescued.
    if (params.watch && (event.mayEdit || !atLeast(event.role as PlanRole, "editor"))) {
      delete params.watch;
      this.reconnect();
    }
  }

  private dropped(reason: CloseReason | null): void {
    this.hasDropped = true;
    if (reason === "paused") this.provider.params.watch = "1";
    const ended = REFUSALS.includes(reason)
      ? "reset"
      : reason === "noAccess" || reason === "signedOut"
        ? "shut out"
        : null;
    if (ended) this.provider.disconnect();
    // Whoever signs in again finds their work still on this device.
    if (ended && reason && reason !== "signedOut") this.giveUp(reason);
    this.report({ reason, ended });
  }

  private giveUp(reason: CloseReason): void {
    const own = this.receipts.unsent().filter(({ by, cause }) => by === this.userId && !cause);
    const rescue = rescueFrom(this.state, own, reason);
    if (rescue) rescueOf(this.options.planId, this.userId).write(rescue);
    this.device.erase();
  }

  private publish(): void {
    clearTimeout(this.redraw);
    this.redraw = undefined;
    this.drawn.setState(snapshot(this.state, this.drawn.getState()), true);
    this.report();
  }

  private report(news: Partial<LiveStatus> = {}): void {
    const before = this.status.getState();
    const ready = before.ready || this.provider.synced || this.drawn.getState().changeCount > 0;
    const now = { ...before, ...news, ready, keptOnDevice: this.device.keeps, save: this.saveState() };
    if (JSON.stringify(now) !== JSON.stringify(before)) this.status.setState(now);
  }

  private saveState(): LiveStatus["save"] {
    const { synced, params } = this.provider;
    if (!synced) return this.hasDropped ? "offline" : "connecting";
    return this.receipts.complete ? "saved" : params.watch ? "held" : "saving";
  }
}
