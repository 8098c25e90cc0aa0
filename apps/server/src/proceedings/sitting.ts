import type { RegionBundle } from "@wardroom/engine/region/shapes";
import { compileRules, type RuleBook } from "@wardroom/engine/rules/rule-book";
import type { Message } from "@wardroom/schema/messages/message";
import { type Act, isOpen, OPEN_IN, type Phase, phaseAt } from "@wardroom/schema/proceeding/phases";
import { eq } from "drizzle-orm";
import type { Db } from "../db/database.ts";
import { Refusal } from "../http/refusal.ts";
import type { Services } from "../services.ts";
import { notices, type ProceedingRow, proceedings } from "./tables.ts";

/** A proceeding as it stands at one moment, with its region and its rules resolved. */
export interface Sitting {
  db: Db;
  proceeding: ProceedingRow;
  now: Date;
  phase: Phase;
  bundle: RegionBundle;
  book: RuleBook;
}

function sit(db: Db, proceeding: ProceedingRow, bundle: RegionBundle): Sitting {
  const now = new Date();
  const book = compileRules(bundle.region, proceeding.rules);
  return { db, proceeding, now, phase: phaseAt(proceeding.schedule, now), bundle, book };
}

export async function readSitting({ db, regions }: Services, id: string): Promise<Sitting> {
  const [proceeding] = await db.select().from(proceedings).where(eq(proceedings.id, id));
  if (!proceeding) throw new Refusal(404, "proceeding.notFound");
  return sit(db, proceeding, await regions.get(proceeding.regionId));
}

/**
 * Runs `work` in a transaction that holds the proceeding's row, so that on all servers together its changes come one
 * at a time. The clock is read once the row is held: nothing slips in behind a deadline.
 */
export async function whileHeld<Result>(services: Services, id: string, work: (sitting: Sitting) => Promise<Result>) {
  const { bundle } = await readSitting(services, id);
  return services.db.transaction(async (tx) => {
    const [proceeding] = await tx.select().from(proceedings).where(eq(proceedings.id, id)).for("no key update");
    return work(sit(tx, proceeding, bundle));
  });
}

export function requireOpen({ phase }: Sitting, act: Act): void {
  if (isOpen(act, phase)) return;
  if (phase === "closed") throw new Refusal(409, "proceeding.over");
  const open = OPEN_IN[act].map((name): Message => ({ key: `phase.${name}` }));
  const values = { act: { key: `act.${act}` }, open, count: open.length, phase: { key: `phase.${phase}` } } as const;
  throw new Refusal(409, "proceeding.outOfPhase", values, { phase });
}

/** `whileHeld`, refused outside the act's phases. */
export function during<Result>(services: Services, id: string, act: Act, work: (sitting: Sitting) => Promise<Result>) {
  return whileHeld(services, id, (sitting) => {
    requireOpen(sitting, act);
    return work(sitting);
  });
}

export async function updateProceeding({ db, proceeding }: Sitting, changes: Partial<ProceedingRow>): Promise<void> {
  await db.update(proceedings).set(changes).where(eq(proceedings.id, proceeding.id));
  Object.assign(proceeding, changes);
}

type NoticeDetails = Pick<typeof notices.$inferInsert, "reason" | "amendment">;

/** Adds to the public log. A null author is the clock or the count. */
export async function giveNotice(
  { db, proceeding }: Pick<Sitting, "db" | "proceeding">,
  author: { id: string } | null,
  words: Message,
  details: NoticeDetails = {},
): Promise<void> {
  await db.insert(notices).values({ proceedingId: proceeding.id, authorId: author?.id, words, ...details });
}
