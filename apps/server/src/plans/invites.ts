import { createHmac } from "node:crypto";
import type { InviteRole } from "@wardroom/schema/roles";
import type { Invite } from "@wardroom/schema/routes/plan";
import { and, eq, gt, type SQL } from "drizzle-orm";
import { nanoid } from "nanoid";
import type { Db } from "../db/database.ts";
import { Refusal } from "../http/refusal.ts";
import { hashToken, sharedSecret } from "../people/secrets.ts";
import { findPlan } from "./find-plan.ts";
import { invites, plans } from "./tables.ts";

/** Crockford's 32 characters: people copy a code off a projector, so none looks like another. */
const ALPHABET = "0123456789abcdefghjkmnpqrstvwxyz";
const CODE_LENGTH = 12;

/** An owner must be able to show a link again, so its code is derived from the invite's id and not stored. */
function codeOf(secret: string, inviteId: string): string {
  const digest = createHmac("sha256", secret).update(inviteId).digest();
  return Array.from(digest.subarray(0, CODE_LENGTH), (byte) => ALPHABET[byte % ALPHABET.length]).join("");
}

const asTyped = (code: string) => code.toLowerCase().replace(/[\s-]/g, "").replace(/o/g, "0").replace(/[il]/g, "1");

export async function createInvite(db: Db, planId: string, role: InviteRole, days: number): Promise<Invite> {
  if ((await findPlan(db, planId)).kind === "table") throw new Refusal(409, "plans.tableFollowsRoom");
  const id = nanoid();
  const code = codeOf(await sharedSecret(db, "invites"), id);
  const expiresAt = new Date(Date.now() + days * 86_400_000);
  await db.insert(invites).values({ id, planId, role, expiresAt, codeHash: hashToken(code) });
  await db
    .update(plans)
    .set({ visibility: "shared" })
    .where(and(eq(plans.id, planId), eq(plans.visibility, "private")));
  return { id, code, role, expiresAt: expiresAt.toISOString() };
}

export async function revokeInvite(db: Db, planId: string, inviteId: string): Promise<void> {
  const revoked = await db
    .update(invites)
    .set({ revoked: true })
    .where(and(eq(invites.planId, planId), eq(invites.id, inviteId)))
    .returning({ id: invites.id });
  if (revoked.length === 0) throw new Refusal(404, "invite.unknown");
}

export async function workingInvites(db: Db, which: SQL): Promise<Invite[]> {
  const secret = await sharedSecret(db, "invites");
  const rows = await db
    .select()
    .from(invites)
    .where(and(which, eq(invites.revoked, false), gt(invites.expiresAt, new Date())))
    .orderBy(invites.createdAt);
  return rows.map(({ id, role, expiresAt }) => ({
    id,
    role,
    code: codeOf(secret, id),
    expiresAt: expiresAt.toISOString(),
  }));
}

/** The invite and its plan, or a refusal that says why the link is dead. */
export async function openInvite(db: Db, code: string) {
  const [found] = await db
    .select({ invite: invites, plan: plans })
    .from(invites)
    .innerJoin(plans, eq(plans.id, invites.planId))
    .where(eq(invites.codeHash, hashToken(asTyped(code))));
  if (!found) throw new Refusal(404, "invite.unknown");
  if (found.invite.revoked || found.plan.visibility === "private") throw new Refusal(410, "invite.revoked");
  if (found.invite.expiresAt <= new Date()) throw new Refusal(410, "invite.expired");
  return found;
}
