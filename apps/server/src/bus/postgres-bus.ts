import { nanoid } from "nanoid";
import type pg from "pg";
import type { Logger } from "pino";
import { ownConnection } from "../db/postgres.ts";
import { repeat } from "../operations/turns.ts";
import { LocalBus } from "./local-bus.ts";

const CHANNEL = "wardroom";
const RECONNECT_MS = 500;
/** A silent connection may be a dead one, so an idle bus asks. */
const PING_MS = 10_000;
/** NOTIFY refuses 8,000 bytes. */
const LARGEST_NOTE = 7_900;
const MOST_WAITING = 5_000;

/** Carries notes between processes by LISTEN and NOTIFY, in order, on one connection of its own. */
export class PostgresBus extends LocalBus {
  private readonly sender = nanoid(8);
  private client: pg.Client | null = null;
  private outbox: string[] = [];
  private sending: Promise<void> | null = null;
  private count = 0;
  private timers: (() => Promise<void>)[] = [];

  constructor(
    private readonly url: string,
    private readonly log: Logger,
  ) {
    super();
  }

  async start(): Promise<this> {
    await this.connect();
    this.timers = [
      repeat(RECONNECT_MS, this.reconnect, (err) => this.log.debug({ err }, "the database is still away")),
      repeat(PING_MS, () => this.client?.query("select 1"), this.drop),
    ];
    return this;
  }

  override publish(topic: string, note: unknown): void {
    super.publish(topic, note);
    // The count keeps equal notes apart: PostgreSQL would deliver only the first of them.
    const payload = JSON.stringify([this.sender, topic, note, this.count++]);
    if (Buffer.byteLength(payload) > LARGEST_NOTE) this.log.error({ topic }, "a note is too large to send");
    else if (this.outbox.length < MOST_WAITING) this.outbox.push(payload);
    this.flush();
  }

  override async close(): Promise<void> {
    await Promise.all(this.timers.map((stop) => stop()));
    while (this.sending) await this.sending;
    const { client } = this;
    this.client = null;
    await client?.end();
    await super.close();
  }

  private flush(): void {
    if (this.sending || !this.client || this.outbox.length === 0) return;
    const notes = this.outbox;
    this.outbox = [];
    this.sending = this.client
      .query("select pg_notify($1, note) from unnest($2::text[]) as note", [CHANNEL, notes])
      .then(() => {}, this.drop)
      .finally(() => {
        this.sending = null;
        this.flush();
      });
  }

  private async connect(): Promise<void> {
    const client = ownConnection(this.url, { application_name: "wardroom bus", query_timeout: PING_MS });
    client.on("notification", ({ payload }) => this.receive(payload ?? ""));
    client.on("error", (error) => client === this.client && this.drop(error));
    try {
      await client.connect();
      await client.query(`listen ${CHANNEL}`);
      this.client = client;
    } catch (error) {
      void client.end();
      throw error;
    }
  }

  private readonly reconnect = async () => {
    if (this.client) return;
    await this.connect();
    this.log.info("the database is back");
    this.flush();
    this.reportGap();
  };

  private readonly drop = (err: unknown) => {
    if (!this.client) return;
    this.log.warn({ err }, "lost the database");
    void this.client.end();
    this.client = null;
  };

  private receive(payload: string): void {
    try {
      const [sender, topic, note] = JSON.parse(payload);
      if (sender !== this.sender) this.hear(topic, note);
    } catch (err) {
      this.log.error({ err }, "could not act on a note");
    }
  }
}
