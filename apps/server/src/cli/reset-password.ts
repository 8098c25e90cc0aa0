import { InputError } from "@wardroom/schema/messages/input-error";
import type { Command } from "commander";
import { addSettings, readSettings, STORAGE_SETTINGS } from "../operations/settings.ts";

export function resetPasswordCommand(program: Command): void {
  const command = program
    .command("reset-password")
    .description("print a one-time link with which an account chooses a new password")
    .argument("<email>", "the account's email");
  addSettings(command, [...STORAGE_SETTINGS, "publicUrl", "port"]).action(async (email: string, flags) => {
    const settings = readSettings(flags);
    const { openStorage, requireExistingData } = await import("../db/storage.ts");
    const { findAccount } = await import("../people/accounts.ts");
    const { issueCode } = await import("../people/one-time-codes.ts");
    requireExistingData(settings);
    const storage = await openStorage(settings);
    try {
      const account = await findAccount(storage.db, email.trim());
      if (!account) throw new InputError("reset.noAccount", { email });
      const code = await issueCode(storage.db, "password", account.id);
      console.log(`${settings.publicUrl ?? `http://localhost:${settings.port}`}/reset#${code}`);
      console.error(`With the server running, ${account.name} can open this link once, within three days.`);
    } finally {
      await storage.close();
    }
  });
}
