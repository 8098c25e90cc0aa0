import type { Command } from "commander";
import { addSettings, readSettings, STORAGE_SETTINGS } from "../operations/settings.ts";
import { figure } from "./print.ts";

export function backupCommands(program: Command): void {
  const storageCommand = (name: string, description: string, file: string) =>
    addSettings(program.command(name).description(description).argument("<file>", file), STORAGE_SETTINGS);

  storageCommand("backup", "write everything that is stored to one file", "where to write it").action(
    async (file: string, flags) => {
      const { backUp } = await import("../backup/back-up.ts");
      console.log(`Wrote ${figure(await backUp(readSettings(flags), file))} rows to ${file}.`);
    },
  );

  storageCommand("restore", "fill a new folder or an empty database from a backup", "made by wardroom backup").action(
    async (file: string, flags) => {
      const { restore } = await import("../backup/restore.ts");
      console.log(`Restored ${figure(await restore(readSettings(flags), file))} rows from ${file}.`);
    },
  );
}
