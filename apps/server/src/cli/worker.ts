import { InputError } from "@wardroom/schema/messages/input-error";
import type { Command } from "commander";
import { addSettings, readSettings } from "../operations/settings.ts";
import { runUntilStopped } from "./until-stopped.ts";

export function workerCommand(program: Command): void {
  const command = program
    .command("worker")
    .description("run searches for the servers that share a PostgreSQL database");
  addSettings(command, ["databaseUrl", "quickJobs", "bulkJobs", "host", "port", "metricsToken", "logLevel"]);
  command.action(async (flags) => {
    // Its port is only for probes, so it takes a free one unless the flag names one: PORT belongs to the server.
    const settings = readSettings({ port: 0, ...flags });
    if (!settings.databaseUrl) throw new InputError("serve.workerNeedsPostgres");
    const { startWorker } = await import("../server.ts");
    const worker = await startWorker(settings);
    runUntilStopped(worker);
    console.log(`A Wardroom worker is running, with its health and metrics at ${worker.url}`);
  });
}
