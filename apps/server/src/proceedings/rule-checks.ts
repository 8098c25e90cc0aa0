import { createHash } from "node:crypto";
import { runSearch } from "@wardroom/engine/node/run-search";
import { compileRules } from "@wardroom/engine/rules/rule-book";
import { InputError } from "@wardroom/schema/messages/input-error";
import { message } from "@wardroom/schema/messages/message";
import { packAssignment } from "@wardroom/schema/plan/assignment";
import { type Rules, rulesSchema } from "@wardroom/schema/rules";
import { eq } from "drizzle-orm";
import type { Db } from "../db/database.ts";
import type { Feature } from "../http/api.ts";
import { Refusal } from "../http/refusal.ts";
import { spend } from "../people/spend.ts";
import type { Services } from "../services.ts";
import { ruleChecks } from "./tables.ts";

const JOB = "rule-check";
const SECONDS = 30;

interface Question {
  regionId: string;
  rules: Rules;
}

export function ruleCheckId({ regionId, rules }: Question): string {
  // Parsing puts the keys in one order, which the database does not keep.
  const text = JSON.stringify([regionId, rulesSchema.parse(rules)]);
  return createHash("sha256").update(text).digest("base64url").slice(0, 22);
}

/** Starts a search for one valid plan, unless the answer is known or on its way. An unsettled question is tried again. */
export async function askRuleCheck({ jobs }: Services, tx: Db, { regionId, rules }: Question): Promise<string> {
  const id = ruleCheckId({ regionId, rules });
  const started = await tx
    .insert(ruleChecks)
    .values({ id, regionId, rules, status: "running" })
    .onConflictDoUpdate({
      target: ruleChecks.id,
      set: { status: "running", reason: null },
      setWhere: eq(ruleChecks.status, "unknown"),
    })
    .returning({ id: ruleChecks.id });
  if (started.length > 0) await jobs.send(JOB, { id, seed: Date.now() % 1e9 }, { tx });
  return id;
}

export const ruleCheckFeature: Feature = (api, services) => {
  const { db, regions, jobs } = services;
  const find = async (id: string) => (await db.select().from(ruleChecks).where(eq(ruleChecks.id, id))).at(0);
  const answer = async (id: string, found: Partial<typeof ruleChecks.$inferSelect>) => {
    await db.update(ruleChecks).set(found).where(eq(ruleChecks.id, id));
  };

  jobs.define<{ id: string; seed: number }>(
    JOB,
    {
      lane: "quick",
      onFailure: ({ id }, error) =>
        answer(id, { status: "unknown", reason: error instanceof InputError ? error.reason : message("pool.crashed") }),
    },
    async ({ id, seed }, { signal }) => {
      const check = await find(id);
      if (check?.status !== "running") return;
      const { region } = await regions.get(check.regionId);
      // Every valid plan meets a target of Infinity, so the search ends at the first.
      const { plans, failure } = await runSearch(
        {
          kind: "optimize",
          problem: { region, rules: check.rules, objective: { "cut-edges": 1 } },
          budget: { seconds: SECONDS, seed, threads: 1, target: Infinity },
        },
        { signal },
      );
      if (signal.aborted) return;
      if (plans.length > 0) return answer(id, { status: "possible", assignment: packAssignment(plans[0]) });
      await answer(id, { status: failure?.proved ? "impossible" : "unknown", reason: failure?.reason });
    },
  );

  api.handle("POST /api/rule-checks", async ({ person, body }) => {
    compileRules((await regions.get(body.regionId)).region, body.rules);
    await spend(db, person, "searches");
    return { id: await db.transaction((tx) => askRuleCheck(services, tx, body)) };
  });

  api.handle("GET /api/rule-checks/{id}", async ({ params }) => {
    const check = await find(params.id);
    if (!check) throw new Refusal(404, "ruleCheck.notFound");
    return { id: check.id, status: check.status, reason: check.reason, assignment: check.assignment };
  });
};
