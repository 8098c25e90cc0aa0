import type { PlanState } from "@wardroom/schema/plan/plan-state";
import { SOCKET_LIMITS } from "@wardroom/schema/plan/socket";
import { Turns } from "../operations/turns.ts";
import type { Allowance } from "./allowance.ts";
import { Audience } from "./audience.ts";
import type { Connection } from "./connection.ts";
import { type ClientMessage, readMessage, SocketRefusal } from "./frames.ts";
import { Inbox } from "./inbox.ts";
import { Pacer } from "./pacer.ts";
import { PlanKeeper } from "./plan-keeper.ts";
import type { RoomContext } from "./room-context.ts";
import type { PlanWriter } from "./rooms.ts";
import { standingsOf } from "./standing.ts";

/** Edits are gathered for this long, and longer in a fuller room, where each batch costs more to send. */
const BATCH_MS = 10;
const BATCH_MS_A_SOCKET = 0.06;
/** Long enough for a reload, or for the next request about the same plan. */
const IDLE_MS = 20_000;
/** How long a client may take to send what an update of its own built on. */
const ANSWER_PATIENCE_MS = 20_000;

/** One live plan on this server. All that touches its log, or who may be in it, takes turns. */
export class Room {
  readonly audience: Audience;

  private readonly keeper: PlanKeeper;
  private readonly inbox: Inbox;
  private readonly turns = new Turns();
  private arriving: Connection[] = [];
  private usedAt = performance.now();
  private heardSeq = 0;

  private readonly admit = this.turns.coalesce(() => this.admitArrivals());
  private readonly storeInbox = this.turns.coalesce(async () => {
    await this.inbox.store();
    await this.keeper.tidy();
  });
  private readonly catchUp = this.turns.coalesce(async () => {
    if (this.keeper.plan && this.keeper.plan.seq < this.heardSeq) await this.keeper.current();
  });
  private readonly batchMs = () => Math.max(BATCH_MS, this.audience.connections.size * BATCH_MS_A_SOCKET);
  private readonly storePacer = new Pacer(this.batchMs, () => this.storeInbox().catch(this.warn));
  private readonly catchUpPacer = new Pacer(this.batchMs, () => this.catchUp().catch(this.warn));

  constructor(
    private readonly planId: string,
    private readonly context: RoomContext,
  ) {
    this.audience = new Audience(planId, context);
    this.keeper = new PlanKeeper(planId, context, this.audience);
    this.inbox = new Inbox(this.keeper, this.audience.roster, context);
  }

  join(connection: Connection): void {
    this.arriving.push(connection);
    void this.admit();
  }

  read(): Promise<PlanState> {
    return this.afterInbox(async () => (await this.keeper.current()).state);
  }

  write<Result>(writer: PlanWriter<Result>): Promise<Result> {
    return this.afterInbox(() => this.keeper.write(writer));
  }

  /** The log has reached `seq` somewhere. */
  heard(seq: number): void {
    this.heardSeq = Math.max(this.heardSeq, seq);
    if ((this.keeper.plan?.seq ?? seq) < seq) this.catchUpPacer.request();
  }

  /** Asks again what each socket's person may do. Where that cannot be known, the socket has to come back. */
  readonly recheck = this.turns.coalesce(async () => {
    const connections = [...this.audience.connections];
    await this.review(connections).catch((error) => this.turnAway(connections, error));
  });

  /** A turn that is under way may be letting the person in. */
  mayHold(personId: string): boolean {
    return !this.turns.idle || [...this.audience.connections].some(({ standing }) => standing?.person?.id === personId);
  }

  /** Minds the clocks, and says whether the room can be dropped. */
  sweep(now: number): boolean {
    const { connections, roster } = this.audience;
    for (const connection of connections) {
      connection.keepAlive(now);
      if (now - (connection.syncing?.stalledSince ?? now) > ANSWER_PATIENCE_MS) connection.close("tooSlow");
    }
    roster.expire(now);
    this.inbox.giveUpOnLate(now);
    if (connections.size > 0 || !this.turns.idle || !this.inbox.isEmpty) this.usedAt = now;
    return now - this.usedAt > (this.keeper.plan ? IDLE_MS : 0);
  }

  /** Stores what has arrived, so that its senders see it saved, and sends everyone away. */
  close(): Promise<void> {
    return this.afterInbox(async () => this.audience.dismiss("restarting"));
  }

  private readonly warn = (err: unknown) =>
    this.context.log.warn({ err, plan: this.planId }, "could not reach a plan's log");

  /** A request that follows an edit on the wire should also find it in the plan. */
  private afterInbox<Result>(task: () => Promise<Result>): Promise<Result> {
    this.usedAt = performance.now();
    return this.turns.take(() => this.inbox.store().then(task));
  }

  /** Everyone who arrived during the last turn is let in together, which is what carries a storm of reconnections. */
  private async admitArrivals(): Promise<void> {
    const arrivals = this.arriving;
    this.arriving = [];
    try {
      await this.review(arrivals);
      if (!arrivals.some(({ open }) => open)) return;
      const plan = await this.keeper.current();
      for (const connection of arrivals) {
        if (this.audience.connections.size >= SOCKET_LIMITS.socketsInRoom) connection.close("roomFull");
        if (!connection.open) continue;
        this.audience.add(connection);
        connection.send(Buffer.concat([plan.askFrame(), this.audience.roster.everyoneFrame()]));
        connection.listen((message) => this.receive(connection, message));
      }
    } catch (error) {
      this.turnAway(arrivals, error);
    }
  }

  private async review(connections: Connection[]): Promise<void> {
    if (connections.length === 0) return;
    const credentials = connections.map(({ credential }) => credential);
    const standings = await standingsOf(this.context.db, this.planId, credentials);
    for (const [index, connection] of connections.entries()) {
      const standing = standings[index];
      if (typeof standing === "string") {
        connection.close(standing);
        continue;
      }
      connection.credential.required ||= standing.person !== null;
      if (connection.setStanding(standing)) this.audience.roster.restamp(connection);
    }
  }

  private turnAway(connections: Connection[], error: unknown): void {
    this.warn(error);
    for (const connection of connections) connection.close("storageDown");
  }

  private receive(from: Connection, bytes: Buffer): void {
    try {
      spend(from.messages);
      const message = readMessage(bytes);
      if (message.kind === "presence") this.receivePresence(from, message.content);
      else if (message.kind === "update" || message.kind === "answer") this.receiveEdits(from, message);
      else this.answer(from, message);
    } catch (error) {
      from.close(error instanceof SocketRefusal ? error.reason : "malformed");
    }
  }

  private receivePresence(from: Connection, update: Uint8Array): void {
    spend(from.bytes, update.length);
    this.audience.roster.receive(from, update);
    this.audience.rosterChanged();
  }

  private receiveEdits(from: Connection, { kind, content }: ClientMessage): void {
    spend(from.updates);
    spend(from.bytes, content.length);
    if (from.wishes.watch) return;
    this.inbox.add(from, content, kind === "answer");
    this.storePacer.request();
  }

  /** A short question can have a long answer, so questions have a limit of their own. */
  private answer(to: Connection, { kind, content }: ClientMessage): void {
    const { plan } = this.keeper;
    if (!plan) throw new SocketRefusal("restarting");
    spend(to.questions);
    spend(to.bytes, content.length);
    to.send(kind === "ask" ? plan.answerFrame(content) : this.audience.roster.everyoneFrame());
  }
}

function spend(allowance: Allowance, cost = 1): void {
  if (!allowance.spend(cost)) throw new SocketRefusal("tooFast");
}
