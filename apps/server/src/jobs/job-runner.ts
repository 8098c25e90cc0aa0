import { setTimeout as sleep } from "node:timers/promises";
import { InputError } from "@wardroom/schema/messages/input-error";
import type { Logger } from "pino";
import type { Bus } from "../bus/bus.ts";
import type { Db } from "../db/database.ts";
import { isOutage } from "../db/errors.ts";
import { Refusal } from "../http/refusal.ts";
import type { Metrics } from "../operations/metrics.ts";
import { repeat, Turns } from "../operations/turns.ts";
import type { JobStore, Lease } from "./job-store.ts";
import { type Job, type JobOptions, type Jobs, LANES, type Lane } from "./jobs.ts";

/** A note wakes the workers at once; polling finds what a lost note, or a late commit, would leave waiting. */
const POLL_MS = 1_000;
const RENEW_MS = 3_000;
const TIDY_MS = 600_000;
const MOST_ATTEMPTS = 5;
/** How long a stopping process waits for its aborted jobs to return. */
const STOP_MS = 5_000;

type Definition = JobOptions<never> & { run(data: never, job: Job): Promise<void> };
type Running = { lease: Lease; controller: AbortController; done: Promise<void> };

export class JobRunner implements Jobs {
  private readonly definitions = new Map<string, Definition>();
  private readonly running = new Set<Running>();
  private readonly taking = new Turns();
  private slots: Record<Lane, number> = { quick: 0, bulk: 0 };
  private timers: (() => Promise<void>)[] = [];

  constructor(
    private readonly store: JobStore,
    private readonly bus: Bus,
    private readonly log: Logger,
    private readonly metrics: Metrics,
  ) {
    bus.subscribe<Lane>("job.sent", (lane) => this.fill(lane));
    bus.subscribe<string>("job.cancelled", (id) => {
      for (const { lease, controller } of this.running) if (lease.id === id) controller.abort("cancel");
    });
  }

  define<Data>(name: string, options: JobOptions<Data>, run: (data: Data, job: Job) => Promise<void>): void {
    this.definitions.set(name, { ...options, run });
  }

  async send(name: string, data: object, { tx }: { tx?: Db } = {}): Promise<string> {
    const lane = this.definitions.get(name)?.lane;
    if (!lane) throw new Error(`No job is defined as ${name}.`);
    const id = await this.store.add(lane, { name, data: { ...data } }, { tx });
    // Inside a transaction the job cannot be seen yet; the commit is rarely more than a moment away.
    setTimeout(() => this.bus.publish("job.sent", lane), tx ? 50 : 2).unref();
    return id;
  }

  async cancel(id: string): Promise<void> {
    await this.store.cancel(id);
    this.bus.publish("job.cancelled", id);
  }

  /** Begins to run jobs, so many at once in each lane. */
  work(slots: Record<Lane, number>): void {
    this.slots = slots;
    this.timers = [
      ...LANES.map((lane) => repeat(POLL_MS, () => this.fill(lane), this.warn)),
      repeat(RENEW_MS, () => this.renewLeases(), this.warn),
      repeat(TIDY_MS, () => this.store.tidy(), this.warn),
    ];
    for (const lane of LANES) void this.fill(lane);
  }

  /** Hands the running jobs back, for another worker or the next start. */
  async stop(): Promise<void> {
    this.slots = { quick: 0, bulk: 0 };
    await Promise.all([...this.timers.map((stop) => stop()), this.taking.take(async () => {})]);
    for (const { controller } of this.running) controller.abort("shutdown");
    await Promise.race([Promise.all([...this.running].map(({ done }) => done)), sleep(STOP_MS, null, { ref: false })]);
    for (const { lease } of this.running) await this.store.giveBack(lease).catch(this.warn);
    await this.store.stop();
  }

  private readonly warn = (err: unknown) => this.log.warn({ err }, "could not reach the job queue");

  private fill(lane: Lane): Promise<void> {
    const busy = () => [...this.running].filter(({ lease }) => lease.lane === lane).length;
    const takeJobs = async () => {
      while (busy() < this.slots[lane]) {
        const lease = await this.store.take(lane);
        if (!lease) return;
        this.begin(lease);
      }
    };
    return this.taking.take(takeJobs).catch(this.warn);
  }

  private begin(lease: Lease): void {
    const controller = new AbortController();
    const done = this.attempt(lease, controller.signal)
      .catch(this.warn)
      .finally(() => {
        this.running.delete(running);
        // Through the event loop, so that a run of short jobs on PGlite cannot starve it.
        setImmediate(() => this.fill(lease.lane));
      });
    const running = { lease, controller, done };
    this.running.add(running);
  }

  private async attempt(lease: Lease, signal: AbortSignal): Promise<void> {
    const { id, name, lane, attempt } = lease;
    const definition = this.definitions.get(name);
    const data = lease.data as never;
    const end = this.metrics.jobSeconds.startTimer({ lane });
    try {
      if (!definition) throw new Error(`No job is defined as ${name}.`);
      if (attempt >= MOST_ATTEMPTS) throw new Error("The job lost its worker too many times.");
      await definition.run(data, { id, signal });
      end({ outcome: signal.reason ?? "done" });
    } catch (err) {
      end({ outcome: signal.reason ?? "failed" });
      if (!signal.aborted) {
        this.log.error({ err, job: id, name, attempt }, "a job failed");
        if (isOutage(err)) return this.store.giveBack(lease);
        const hopeless = err instanceof InputError || err instanceof Refusal || attempt + 1 >= MOST_ATTEMPTS;
        if (!hopeless) return this.store.retry(lease);
        await definition?.onFailure?.(data, err);
      }
    }
    await (signal.reason === "shutdown" ? this.store.giveBack(lease) : this.store.finish(lease));
  }

  private async renewLeases(): Promise<void> {
    for (const { lease, controller } of this.running) {
      const standing = await this.store.renew(lease);
      if (standing !== "held") controller.abort(standing === "cancelled" ? "cancel" : "shutdown");
    }
    await this.store.reclaim();
  }
}
