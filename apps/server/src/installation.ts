import type { Logger } from "pino";
import { LocalBus } from "./bus/local-bus.ts";
import type { Storage } from "./db/database.ts";
import { openStorage } from "./db/storage.ts";
import { features } from "./features.ts";
import { apiFor, type Handlers } from "./http/api.ts";
import { JobRunner } from "./jobs/job-runner.ts";
import { JobStore } from "./jobs/job-store.ts";
import { LANES } from "./jobs/jobs.ts";
import { createMetrics, type Metrics } from "./operations/metrics.ts";
import type { Settings } from "./operations/settings.ts";
import { RegionStore } from "./regions/region-store.ts";
import { LiveRooms } from "./rooms/live-rooms.ts";
import type { Services, Started } from "./services.ts";

/** All that a server and a worker have in common: the database, what stands on it, and every feature. */
export interface Installation {
  services: Services & { rooms: LiveRooms; jobs: JobRunner };
  handlers: Handlers;
  startTasks: ((started: Started) => Promise<void>)[];
  metrics: Metrics;
  readMetrics(): Promise<string>;
  close(): Promise<void>;
}

export async function openInstallation(settings: Settings, log: Logger): Promise<Installation> {
  const storage = await openStorage(settings, (err) => log.warn({ err }, "database upkeep failed"));
  try {
    return await buildOn(storage, settings, log);
  } catch (error) {
    await storage.close();
    throw error;
  }
}

async function buildOn(storage: Storage, settings: Settings, log: Logger): Promise<Installation> {
  const { db, sharedUrl, exclusively } = storage;
  const queue = await new JobStore(storage).start();
  if (!sharedUrl) await queue.reclaimAll();
  const bus = sharedUrl ? await startSharedBus(sharedUrl, log) : new LocalBus();
  const metrics = createMetrics();
  const regions = new RegionStore(db);
  const rooms = new LiveRooms({ db, bus, regions, log, metrics, shared: Boolean(sharedUrl) });
  const jobs = new JobRunner(queue, bus, log, metrics);

  const startTasks: Installation["startTasks"] = [];
  const afterStart: Services["afterStart"] = (task) => void startTasks.push(task);
  const services = { db, bus, rooms, jobs, regions, log, settings, exclusively, afterStart };
  const handlers: Handlers = new Map();
  for (const feature of features) await feature(apiFor(handlers), services);

  return {
    services,
    handlers,
    startTasks,
    metrics,
    async readMetrics() {
      const { counts } = rooms;
      metrics.rooms.set(counts.rooms);
      metrics.sockets.set(counts.sockets);
      // The other figures matter most while the database is away.
      const countWaiting = LANES.map(async (lane) => metrics.jobsWaiting.set({ lane }, await queue.waiting(lane)));
      await Promise.allSettled(countWaiting);
      return metrics.registry.metrics();
    },
    async close() {
      await jobs.stop();
      await rooms.close();
      await bus.close();
      await storage.close();
    },
  };
}

async function startSharedBus(url: string, log: Logger): Promise<LocalBus> {
  const { PostgresBus } = await import("./bus/postgres-bus.ts");
  return new PostgresBus(url, log).start();
}
