import { existsSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "@wardroom/schema/messages/input-error";
import type { Settings } from "../operations/settings.ts";
import type { OpenOptions, Storage } from "./database.ts";
import { migrate } from "./migrations.ts";

export type Place = Pick<Settings, "data" | "databaseUrl">;

/** Opens the database as it stands. Only the driver in use is loaded. */
export async function connectStorage(place: Place, options?: OpenOptions): Promise<Storage> {
  if (place.databaseUrl) return (await import("./postgres.ts")).openPostgres(place.databaseUrl);
  return (await import("./pglite.ts")).openPglite(place.data, options);
}

/** Opens the database, creating or migrating it as needed. */
export async function openStorage(place: Place, onError?: (error: unknown) => void): Promise<Storage> {
  const storage = await connectStorage(place, { onError });
  try {
    await migrate(storage.db);
    return storage;
  } catch (error) {
    await storage.close();
    throw error;
  }
}

/** For commands that work on existing data, where a mistyped folder should not quietly become a new installation. */
export function requireExistingData({ data, databaseUrl }: Place): void {
  if (!databaseUrl && !existsSync(join(data, "database"))) throw new InputError("storage.none", { folder: data });
}
