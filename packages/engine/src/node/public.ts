import { InputError } from "@wardroom/schema/messages/input-error";
import { sayInEnglish } from "@wardroom/schema/messages/say";
import { objectiveMixSchema } from "@wardroom/schema/objective";
import { rulesSchema } from "@wardroom/schema/rules";
import { METHODS, POOL_METHODS } from "@wardroom/schema/search-names";
import { z } from "zod";
import { planSvg } from "../draw/svg.ts";
import { writePlanCsv } from "../formats/plan-csv.ts";
import { loadRegion as loadBundle } from "../gis/load-region.ts";
import { readPlanFile } from "../gis/read-plan.ts";
import { scoreInWords } from "../measures/score-in-words.ts";
import { scorePlan } from "../measures/scorer.ts";
import type { RegionBundle } from "../region/shapes.ts";
import { compileRules, defaultRules } from "../rules/rule-book.ts";
import { defaultObjective } from "../search/default-objective.ts";
import type { Outcome } from "../search/search.ts";
import type * as Public from "./public-types.ts";
import { runSearch } from "./run-search.ts";

export type * from "./public-types.ts";

/** A search found no valid plan: either that is `proved`, or the budget ran out. */
export class NoPlanError extends Error {
  override name = "NoPlanError";
  proved: boolean;

  constructor(message: string, proved: boolean) {
    super(message);
    this.proved = proved;
  }
}

const bundles = new WeakMap<Public.Region, RegionBundle>();

/** Reads a region.json, or a bare data file. Here as below, bad input throws an error named "InputError". */
export async function loadRegion(path: string, options: Public.RegionOptions = {}): Promise<Public.Region> {
  const bundle = await loadBundle(path, options);
  const { name, ids, population, districts, tolerance } = bundle.region;
  const warnings = bundle.findings.filter((f) => f.severity === "warning").map(({ message }) => sayInEnglish(message));
  const region = { name, ids, population, districts, tolerance, warnings };
  bundles.set(region, bundle);
  return region;
}

/** Reads a plan file in any format that Wardroom knows. */
export async function readPlan(region: Public.Region, path: string): Promise<Public.Plan> {
  return (await readPlanFile(bundleOf(region), path)).assignment;
}

export function planToCsv(region: Public.Region, plan: Public.Plan): string {
  return writePlanCsv(bundleOf(region).region, assignmentOf(region, plan));
}

export function planToSvg(region: Public.Region, plan: Public.Plan): string {
  return planSvg(bundleOf(region), assignmentOf(region, plan));
}

export function score(region: Public.Region, plan: Public.Plan, rules?: Public.Rules): Public.Score {
  const book = compileRules(bundleOf(region).region, rulesOf(region, rules));
  return scoreInWords(book.region, scorePlan(book, assignmentOf(region, plan, book.districts)));
}

/** Searches for the best valid plan, in worker threads. */
export async function optimize(region: Public.Region, options: Public.OptimizeOptions): Promise<Public.Optimum> {
  const { problem, budget } = searchOf(region, options);
  const mix = typeof options.objective === "string" ? { [options.objective]: 1 } : options.objective;
  const from = options.from && assignmentOf(region, options.from, problem.rules.districts);
  const asked = { ...problem, from, objective: checked("objective", objectiveMixSchema, mix) };
  const method = checked("method", z.enum(METHODS).optional(), options.method);
  const outcome = await runSearch({ kind: "optimize", problem: asked, budget, method }, options);
  const { plans, objective, bound, optimal, seconds } = outcome;
  if (plans.length === 0 || objective === null) throw noPlan(outcome);
  return { plan: plans[0], score: score(region, plans[0], options.rules), objective, bound, optimal, seconds };
}

/** Distinct valid plans: fewer than `count` if the budget ends or no more exist. */
export async function pool(region: Public.Region, options: Public.PoolOptions): Promise<Public.Plan[]> {
  const count = checked("count", z.int().min(1), options.count);
  const method = checked("method", z.enum(POOL_METHODS).optional(), options.method);
  const outcome = await runSearch({ kind: "pool", ...searchOf(region, options), count, method }, options);
  if (outcome.plans.length === 0) throw noPlan(outcome);
  return outcome.plans;
}

/** How many valid plans there are; those that differ only in district numbers are one. */
export async function count(region: Public.Region, options: Public.SearchOptions = {}): Promise<bigint> {
  const outcome = await runSearch({ kind: "count", ...searchOf(region, options) }, options);
  if (outcome.count === undefined && !outcome.failure?.proved) throw noPlan(outcome);
  return BigInt(outcome.count ?? 0);
}

function checked<Value>(name: string, schema: z.ZodType<Value>, value: unknown): Value {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  const [{ path, message }] = result.error.issues;
  throw new InputError("script.badOption", { name: [name, ...path].join("."), why: message });
}

function bundleOf(region: Public.Region): RegionBundle {
  const bundle = bundles.get(region);
  if (!bundle) throw new InputError("script.notARegion");
  return bundle;
}

function rulesOf(region: Public.Region, rules: Public.Rules = {}) {
  const given = Object.entries(rules).filter(([, value]) => value !== undefined);
  return checked("rules", rulesSchema, { ...defaultRules(bundleOf(region).region), ...Object.fromEntries(given) });
}

function assignmentOf({ ids }: Public.Region, plan: Public.Plan, districts = 2 ** 16 - 1): Uint16Array {
  return Uint16Array.from(checked("plan", z.array(z.int().min(0).max(districts)).length(ids.length), Array.from(plan)));
}

const budgetSchema = z.object({
  seconds: z.number().positive().optional(),
  steps: z.int().min(1).optional(),
  seed: z.int().min(0).default(1),
  threads: z.int().min(1).optional(),
});

function searchOf(given: Public.Region, options: Public.SearchOptions) {
  const { region } = bundleOf(given);
  const problem = { region, rules: rulesOf(given, options.rules), objective: defaultObjective(region) };
  return { problem, budget: checked("options", budgetSchema, options) };
}

function noPlan({ failure }: Outcome): NoPlanError {
  return new NoPlanError(failure ? sayInEnglish(failure.reason) : "", failure?.proved ?? false);
}
