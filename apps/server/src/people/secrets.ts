import { createHash, randomBytes } from "node:crypto";
import { eq } from "drizzle-orm";
import type { Db } from "../db/database.ts";
import { secrets } from "./tables.ts";

export const newToken = (): string => randomBytes(24).toString("base64url");

/** Tokens are random and long, so a fast hash is enough to make a copy of the database useless for signing in. */
export const hashToken = (token: string): string => createHash("sha256").update(token).digest("base64url");

/** A secret that is the same on every server; of two that race to make it, the first wins. */
export async function sharedSecret(db: Db, name: "accounts" | "invites"): Promise<string> {
  const [known] = await db.select().from(secrets).where(eq(secrets.name, name));
  if (known) return known.value;
  await db
    .insert(secrets)
    .values({ name, value: randomBytes(32).toString("base64url") })
    .onConflictDoNothing();
  return sharedSecret(db, name);
}
