import type { Command } from "commander";
import { addSettings, readSettings } from "../operations/settings.ts";
import { type RegionFlags, withRegionFlags } from "./region-flags.ts";
import { runUntilStopped } from "./until-stopped.ts";

type ServeFlags = RegionFlags & Parameters<typeof readSettings>[0] & { region?: string[] };

export function serveCommand(program: Command): void {
  const command = program
    .command("serve")
    .description("serve the page, the API and the live plans")
    .option(
      "--region <region>",
      "a region.json or a bare data file; may be repeated (default: those already stored, or a fictional city)",
      (path: string, earlier: string[] = []) => [...earlier, path],
    );
  withRegionFlags(addSettings(command)).action(async (flags: ServeFlags) => {
    const settings = readSettings(flags);
    const { region: regions = [], ...regionOptions } = flags;
    const { startServer } = await import("../server.ts");
    runUntilStopped(await startServer(settings, { regions, regionOptions, print: console.log }));
  });
}
