import { and, eq, gt } from "drizzle-orm";
import { nanoid } from "nanoid";
import type { Db } from "../db/database.ts";
import { hashToken, newToken } from "./secrets.ts";
import { verifications } from "./tables.ts";

const CODE_LIFETIME_MS = 3 * 86_400_000;

type Purpose = "organiser" | "password";

export async function issueCode(db: Db, purpose: Purpose, subject = ""): Promise<string> {
  const code = newToken();
  await db.insert(verifications).values({
    id: nanoid(),
    identifier: hashToken(`${purpose}:${code}`),
    value: subject,
    expiresAt: new Date(Date.now() + CODE_LIFETIME_MS),
  });
  return code;
}

/** Uses up the code, and every other one about the same subject. Gives that subject, or undefined for a dead code. */
export async function redeemCode(db: Db, purpose: Purpose, code: string): Promise<string | undefined> {
  const [found] = await db
    .delete(verifications)
    .where(and(eq(verifications.identifier, hashToken(`${purpose}:${code}`)), gt(verifications.expiresAt, new Date())))
    .returning();
  if (found) await db.delete(verifications).where(eq(verifications.value, found.value));
  return found?.value;
}
