import { getRequestListener } from "@hono/node-server";
import type { RegionOptions } from "@wardroom/engine/gis/load-region";
import { apiFor, type Handlers } from "./http/api.ts";
import { createApp } from "./http/app.ts";
import { type Listener, listen } from "./http/listener.ts";
import { type Installation, openInstallation } from "./installation.ts";
import { addressesOf } from "./operations/addresses.ts";
import { createLog } from "./operations/log.ts";
import type { Settings } from "./operations/settings.ts";
import { probeRoutes, siteRoutes } from "./operations/system-routes.ts";
import { loadStartingRegions } from "./regions/starting-regions.ts";
import { acceptSockets } from "./rooms/sockets.ts";
import type { Services } from "./services.ts";

interface ServerOptions {
  /** The files named by `--region`. */
  regions: string[];
  regionOptions?: RegionOptions;
  print(line: string): void;
  /** False leaves out what features do after a start, such as making the example proceeding. */
  runStartTasks?: boolean;
}

export interface Running {
  /** Where it can be opened from this machine. */
  url: string;
  services: Services;
  /** Settles when the features' start tasks have ended. */
  settled: Promise<unknown>;
  /** Stores what has arrived, finishes the requests under way, and hands running jobs back. */
  stop(): Promise<void>;
}

export function startServer(settings: Settings, options: ServerOptions): Promise<Running> {
  return start(settings, async (installation, listener, signal) => {
    const { services, handlers, metrics } = installation;
    const { print, regions, regionOptions, runStartTasks = true } = options;
    const regionIds = await loadStartingRegions(services, regions, regionOptions);
    const { here, network } = addressesOf(settings.host, listener.port);
    const url = settings.publicUrl ?? network[0] ?? here;

    probeRoutes(apiFor(handlers), installation, signal);
    siteRoutes(apiFor(handlers), settings, url);
    listener.open({
      request: getRequestListener(createApp(services, handlers, metrics).fetch, { overrideGlobalObjects: false }),
      upgrade: acceptSockets(services.rooms, settings, metrics),
    });
    print(`Wardroom is running at ${here}`);
    if (url !== here) print(`Others can open it at ${url}`);

    const failed = (err: unknown) => signal.aborted || services.log.error({ err }, "a start task failed");
    const tasks = runStartTasks ? installation.startTasks : [];
    return { settled: Promise.all(tasks.map((task) => task({ url, regionIds, print, signal }).catch(failed))) };
  });
}

/** Runs jobs, and answers only the health, readiness and metrics routes. */
export function startWorker(settings: Settings): Promise<Running> {
  return start(settings, async (installation, listener, signal) => {
    const probes: Handlers = new Map();
    probeRoutes(apiFor(probes), installation, signal);
    const app = createApp(installation.services, probes, installation.metrics, { page: false });
    listener.open({ request: getRequestListener(app.fetch, { overrideGlobalObjects: false }) });
    return { settled: Promise.resolve() };
  });
}

type Open = (
  installation: Installation,
  listener: Listener,
  stopping: AbortSignal,
) => Promise<Pick<Running, "settled">>;

async function start(settings: Settings, open: Open): Promise<Running> {
  const log = createLog(settings);
  const listener = await listen(settings);
  const stopping = new AbortController();
  let installation: Installation | undefined;
  let settled: Running["settled"] | undefined;

  async function stop() {
    stopping.abort();
    await Promise.all([installation?.services.rooms.close(), listener.close(), settled]);
    await installation?.close();
  }

  try {
    installation = await openInstallation(settings, log);
    ({ settled } = await open(installation, listener, stopping.signal));
    const { services } = installation;
    services.jobs.work({ quick: settings.quickJobs, bulk: settings.bulkJobs });
    log.info({ port: listener.port, storage: settings.databaseUrl ? "postgresql" : "pglite" }, "started");
    return { url: addressesOf(settings.host, listener.port).here, services, settled, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}
