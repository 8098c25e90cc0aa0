import { sql } from "drizzle-orm";
import PgBoss from "pg-boss";
import { type Db, rowsOf, type Storage } from "../db/database.ts";
import { LANES, type Lane } from "./jobs.ts";

/** A job whose worker has shown no sign of life for this long is offered again. */
const LEASE_SECONDS = 12;

interface JobContent {
  name: string;
  data: Record<string, unknown>;
}

/** One worker's hold on a job. `attempt` counts from 0, and tells this hold from a later one. */
export interface Lease extends JobContent {
  id: string;
  lane: Lane;
  attempt: number;
}

/** For a backup, oldest first. */
export async function unfinishedJobs(db: Db): Promise<Omit<Lease, "attempt">[]> {
  const [{ exists }] = await rowsOf<{ exists: boolean }>(
    db,
    sql`select to_regclass('pgboss.job') is not null as exists`,
  );
  if (!exists) return [];
  return rowsOf(
    db,
    sql`select id, name as lane, data ->> 'name' as name, data -> 'data' as data from pgboss.job
        where state <= 'active' order by created_on, id`,
  );
}

const HELD = "name = $1 and id = $2 and retry_count = $3 and state = 'active'";

/**
 * pg-boss's queues, one a lane. pg-boss 10 has only a fixed time limit; renewing a job's start makes that a lease.
 * Its own ways to end a job do not ask whose it is, so a worker that had been given up on could end another's attempt.
 */
export class JobStore {
  private readonly boss: PgBoss;

  constructor(private readonly storage: Storage) {
    this.boss = new PgBoss({ db: { executeSql: storage.run }, supervise: false, schedule: false });
  }

  async start(): Promise<this> {
    await this.storage.exclusively("job queues", async () => {
      await this.boss.start();
      for (const name of LANES) {
        // The runner decides when a job has been tried enough, so that it can tell the job's owner.
        await this.boss.createQueue(name, { name, expireInSeconds: LEASE_SECONDS, retryLimit: 1000, retryDelay: 1 });
      }
    });
    return this;
  }

  async add(lane: Lane, content: JobContent, { tx, id }: { tx?: Db; id?: string }): Promise<string> {
    const executeSql = (text: string, params: unknown[]) =>
      tx?._.session.prepareQuery({ sql: text, params }, undefined, undefined, false).execute() as Promise<{
        rows: unknown[];
      }>;
    return (await this.boss.send(lane, content, { ...(id && { id }), ...(tx && { db: { executeSql } }) })) as string;
  }

  async take(lane: Lane): Promise<Lease | undefined> {
    const [job] = await this.boss.fetch<JobContent>(lane, { batchSize: 1, includeMetadata: true });
    return job && { ...job.data, id: job.id, lane, attempt: job.retryCount };
  }

  async renew(lease: Lease): Promise<"held" | "cancelled" | "lost"> {
    if (await this.update(lease, "started_on = now()")) return "held";
    return (await this.boss.getJobById(lease.lane, lease.id))?.state === "cancelled" ? "cancelled" : "lost";
  }

  /** Offers the job again without counting this attempt against it. */
  async giveBack(lease: Lease): Promise<void> {
    await this.update(lease, "state = 'created', started_on = null");
  }

  async finish(lease: Lease): Promise<void> {
    await this.update(lease, "state = 'completed', completed_on = now()");
  }

  async retry(lease: Lease): Promise<void> {
    await this.update(lease, "state = 'retry', start_after = now() + interval '1 second'");
  }

  async cancel(id: string): Promise<void> {
    for (const lane of LANES) await this.boss.cancel(lane, id);
  }

  /** Offers again the jobs of workers that have died. */
  async reclaim(): Promise<void> {
    await this.boss.expire();
  }

  /** For a database that no other process can be using: whatever was running died with the last one. */
  async reclaimAll(): Promise<void> {
    await this.storage.run("update pgboss.job set state = 'retry' where state = 'active'");
  }

  async tidy(): Promise<void> {
    await this.boss.maintain();
  }

  waiting(lane: Lane): Promise<number> {
    return this.boss.getQueueSize(lane);
  }

  stop(): Promise<void> {
    return this.boss.stop({ graceful: false, close: false });
  }

  /** False when the job is no longer this worker's. */
  private async update({ lane, id, attempt }: Lease, changes: string): Promise<boolean> {
    const text = `update pgboss.job set ${changes} where ${HELD} returning id`;
    return (await this.storage.run(text, [lane, id, attempt])).rows.length > 0;
  }
}
