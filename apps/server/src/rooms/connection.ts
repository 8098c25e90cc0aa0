import type { Duplex } from "node:stream";
import { CLOSE_CODES, type CloseReason, SOCKET_LIMITS } from "@wardroom/schema/plan/socket";
import type { WebSocket } from "ws";
import type { Metrics } from "../operations/metrics.ts";
import { Allowance } from "./allowance.ts";
import { eventFrame, presenceFrame } from "./frames.ts";
import type { Credential, Standing } from "./standing.ts";

/** A client that does not answer a close is cut off after this long. */
const CLOSE_PATIENCE_MS = 3_000;
/** A stock client gives up on a socket that has been silent for 30 s. */
const PING_MS = 10_000;
const SILENCE_MS = 60_000;
const STILL_HERE = presenceFrame([]);

interface Wishes {
  /** Send room events. */
  events: boolean;
  /** Pass over this socket's edits: its client is holding work back until it may edit again. */
  watch: boolean;
}

/** One socket. It hears nothing until it has been admitted to a room. */
export class Connection {
  standing?: Standing;
  /** The awareness client id that it speaks for. */
  client?: number;
  /** Set while the client owes us all that it has and we lack. */
  syncing: { stalledSince?: number } | null = {};
  /** Once refused, its waiting updates are dropped too; after a plain goodbye they are still stored. */
  refused = false;

  readonly updates = new Allowance(SOCKET_LIMITS.updatesPerSecond, SOCKET_LIMITS.burstSeconds);
  readonly messages = new Allowance(SOCKET_LIMITS.messagesPerSecond, SOCKET_LIMITS.burstSeconds);
  readonly questions = new Allowance(SOCKET_LIMITS.questionsPerSecond, SOCKET_LIMITS.burstSeconds);
  readonly bytes = new Allowance(SOCKET_LIMITS.bytesPerSecond, SOCKET_LIMITS.burstSeconds);

  /** The largest frame still on its way. One, such as a whole plan, may be larger than any backlog. */
  private inFlight = 0;
  private heardAt = performance.now();
  private pingedAt = this.heardAt;

  constructor(
    private readonly socket: WebSocket,
    private readonly stream: Duplex,
    readonly credential: Credential,
    readonly wishes: Wishes,
    private readonly metrics: Metrics,
  ) {
    stream.on("data", () => {
      this.heardAt = performance.now();
    });
    // The WebSocket layer closes the socket itself after a fault.
    socket.on("error", () => this.count("protocol"));
    socket.pause();
  }

  get open(): boolean {
    return this.socket.readyState === this.socket.OPEN;
  }

  listen(onMessage: (message: Buffer) => void): void {
    this.socket.on("message", (message, isBinary) => {
      if (this.refused) return;
      if (isBinary) onMessage(message as Buffer);
      else this.close("malformed");
    });
    this.socket.resume();
  }

  onClosed(listener: () => void): void {
    this.socket.once("close", listener);
  }

  /** Takes whole frames. Without compression the WebSocket layer queues nothing, so they cannot land inside its own. */
  send(frames: Buffer): void {
    if (!this.open) return;
    const backlog = this.stream.writableLength;
    this.inFlight = Math.max(backlog === 0 ? 0 : this.inFlight, frames.length);
    if (backlog > SOCKET_LIMITS.backlogBytes + this.inFlight) this.close("tooSlow");
    else this.stream.write(frames);
  }

  /** Says whether anything that others can see has changed. */
  setStanding(standing: Standing): boolean {
    const before = this.standing;
    this.standing = standing;
    const { role, mayEdit } = standing;
    const sameAccess = before?.role === role && before.mayEdit === mayEdit;
    if (this.wishes.events && !sameAccess) this.send(eventFrame({ type: "access", role, mayEdit }));
    return before?.role !== role || before.person?.name !== standing.person?.name;
  }

  keepAlive(now: number): void {
    if (now - this.heardAt > SILENCE_MS) this.close("tooSlow");
    if (now - this.pingedAt < PING_MS || !this.open) return;
    this.pingedAt = now;
    this.socket.ping();
    this.send(STILL_HERE);
  }

  close(reason: CloseReason): void {
    if (!this.refused && this.open) {
      this.count(reason);
      this.socket.close(CLOSE_CODES[reason], reason);
      // A flood is left unread; any other client is heard out, so that its answer to the close arrives.
      if (reason === "tooFast") this.socket.pause();
      else this.socket.resume();
      // Given no error, Node makes a new one for each frame in the backlog, which stalls a full room.
      setTimeout(() => this.stream.destroy(new Error(reason)), CLOSE_PATIENCE_MS).unref();
    }
    this.refused = true;
  }

  private count(reason: string): void {
    this.metrics.closes.inc({ reason });
  }
}
