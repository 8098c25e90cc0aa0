import { setTimeout as pause } from "node:timers/promises";
import { groupMembers } from "@wardroom/engine/region/region";
import { placeLevel } from "@wardroom/engine/revise/place";
import { defaultRules } from "@wardroom/engine/rules/rule-book";
import { eq } from "drizzle-orm";
import type { Feature } from "../../http/api.ts";
import { FICTIONAL_CITY } from "../../regions/starting-regions.ts";
import type { Services } from "../../services.ts";
import { addCommunity } from "../communities.ts";
import { setContest } from "../contest.ts";
import { openProceeding } from "../open-proceeding.ts";
import { describePools } from "../pools/find-pools.ts";
import { startPool } from "../pools/start-pool.ts";
import { endPhase } from "../schedule.ts";
import { readSitting, whileHeld } from "../sitting.ts";
import { proceedings } from "../tables.ts";
import { CLERK, enrolCast, RESIDENTS } from "./cast.ts";
import { stageEntries } from "./stage-entries.ts";
import { stageVote } from "./stage-vote.ts";

const EXAMPLES = [
  {
    id: "example",
    name: "Redrawing Port Alder's council districts",
    invitation: "It is under way, so you can publish a plan or enter the contest.",
    plans: 500,
    decided: false,
  },
  {
    id: "example-decided",
    name: "A finished proceeding, with its vote",
    invitation: "It has run to its end, so you can see the finalists, a run-off and the public record.",
    plans: 100,
    decided: true,
  },
];
type Example = (typeof EXAMPLES)[number];

const REASONS = [
  "We share one primary school and one high street, and want one member who answers for both.",
  "Our tenants' association covers these blocks. Split in two, we would have to make every case twice.",
  "The same streets flood each spring, and the drains need one member to take them on.",
  "Most of us came for the same work and still meet in the same hall.",
];
const DAY_MS = 86_400_000;
const LOOK_EVERY_MS = 250;

/** Stages the examples in the background, through the same functions that staff and residents reach. */
export const exampleFeature: Feature = (_api, services) => {
  services.afterStart(async ({ regionIds, signal }) => {
    if (services.settings.example === "no" || !regionIds.includes(FICTIONAL_CITY)) return;
    await services.exclusively("example", async () => {
      for (const example of EXAMPLES) if (!signal.aborted) await stage(services, example, signal);
    });
  });
};

/** A server that stops while the pool is being made takes up from there at its next start. */
async function stage(services: Services, example: Example, signal: AbortSignal): Promise<void> {
  const { id } = example;
  if ((await services.db.$count(proceedings, eq(proceedings.id, id))) === 0) await stageRules(services, example);
  while (!signal.aborted) {
    const sitting = await readSitting(services, id);
    const pool = sitting.phase === "pool" ? (await describePools(sitting)).at(-1) : undefined;
    if (!pool || pool.status === "failed" || pool.status === "stopped") return;
    if (pool.status === "done") {
      await whileHeld(services, id, (held) => endPhase(held, CLERK, "pool"));
      const contenders = await stageEntries(services, id, pool.id, example.decided);
      if (example.decided) await stageVote(services, id, contenders);
      return;
    }
    await pause(LOOK_EVERY_MS);
  }
}

async function stageRules(services: Services, { id, name, invitation, plans }: Example): Promise<void> {
  const { region } = await services.regions.get(FICTIONAL_CITY);
  const inDays = (days: number) => new Date(Date.now() + days * DAY_MS).toISOString();
  const schedule = {
    rules: inDays(1),
    pool: inDays(300),
    plans: inDays(330),
    finalists: inDays(344),
    vote: inDays(358),
  };
  const description = `The city, its people and their words are fictional; the plans and scores are really computed. ${invitation}`;
  await enrolCast(services.db);
  await openProceeding(
    services,
    CLERK,
    { id, name, description, schedule, example: true, regionId: FICTIONAL_CITY, planInForce: region.plans[0].name },
    { rules: { ...defaultRules(region), keepWhole: region.levels[0].name }, objective: { schwartzberg: 1 } },
  );
  await whileHeld(services, id, async (sitting) => {
    const level = placeLevel(region) ?? region.levels[0];
    // The smallest neighborhoods, which some plans keep whole and others do not.
    const groups = groupMembers(level)
      .map((units, group) => ({ units, name: level.groupNames[group] }))
      .sort((a, b) => a.units.length - b.units.length);
    for (const [at, description] of REASONS.entries()) {
      await addCommunity(sitting, RESIDENTS[at % RESIDENTS.length], { ...groups[at], description });
    }
    await endPhase(sitting, CLERK, "rules");
    await setContest(sitting, CLERK, {
      closesAt: schedule.plans,
      categories: ["schwartzberg", "spread", `splits:${level.name}`],
    });
    await startPool(services, sitting, CLERK, { kind: "recom", count: plans, seconds: 60, seed: plans });
  });
}
