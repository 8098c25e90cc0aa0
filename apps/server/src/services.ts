import type { Logger } from "pino";
import type { Bus } from "./bus/bus.ts";
import type { Db } from "./db/database.ts";
import type { Jobs } from "./jobs/jobs.ts";
import type { Settings } from "./operations/settings.ts";
import type { RegionStore } from "./regions/region-store.ts";
import type { Rooms } from "./rooms/rooms.ts";

/** What a server has to tell once it is listening. */
export interface Started {
  /** The address to put in links: the public one, or else one that other devices can open if there is one. */
  url: string;
  /** The regions named by `--region`, or the fictional city. */
  regionIds: string[];
  /** Shows a line to whoever started the server. It stays out of the log. */
  print(line: string): void;
  /** Aborted when the server begins to stop. */
  signal: AbortSignal;
}

export interface Services {
  db: Db;
  bus: Bus;
  rooms: Rooms;
  jobs: Jobs;
  regions: RegionStore;
  log: Logger;
  settings: Settings;
  /** Runs `work` while no other process on this database runs work of the same name. It is not a transaction. */
  exclusively<Result>(name: string, work: () => Promise<Result>): Promise<Result>;
  /** Runs `task` in the background once a server is listening. Workers skip it. */
  afterStart(task: (started: Started) => Promise<void>): void;
}
