import { movedPeople } from "@wardroom/engine/search/numbering";
import type { NewEntry } from "@wardroom/schema/proceeding/entry";
import { lossSign } from "@wardroom/schema/proceeding/figures";
import { startThread } from "../../comments/post.ts";
import type { Person } from "../../people/person.ts";
import { createPlan } from "../../plans/create-plan.ts";
import type { Services } from "../../services.ts";
import { publish } from "../entries/publish.ts";
import { openWorkingPlan } from "../entries/working-plan.ts";
import { readPlans } from "../pools/pages.ts";
import { readScores } from "../pools/read-scores.ts";
import { readSitting } from "../sitting.ts";
import { CLERK, RESIDENTS } from "./cast.ts";

const PICKS = [
  {
    measure: "schwartzberg",
    name: "Round and simple",
    statement: "The most compact plan in the pool. Districts that are easy to picture are easier to hold to account.",
  },
  {
    measure: "communitiesWhole",
    name: "Neighbors together",
    statement: "No plan in the pool keeps more of the communities that residents drew in one piece.",
  },
  {
    measure: "moved",
    name: "Least change",
    statement: "Most people know their member. This plan moves as few of them as the pool allows.",
  },
];
const TEAMS = [
  { measure: "polsbyPopper", name: "The Compass Club" },
  { measure: "spread", name: "Even Stevens" },
  { measure: "cutEdges", name: "Night School Geographers" },
];

/** Picks plans from the pool by their real scores. Gives the entries that could be finalists. */
export async function stageEntries(services: Services, id: string, poolId: string, allFinal: boolean) {
  const sitting = await readSitting(services, id);
  const { figures, valid } = await readScores(sitting, poolId);
  const numbers = valid.map((_, at) => at + 1);
  const loss = (measure: string, number: number) => figures[measure][number - 1] * lossSign(measure);
  const best = (measure: string) => numbers.reduce((a, b) => (loss(measure, b) < loss(measure, a) ? b : a));
  async function post(author: Person, measure: string, entry: Omit<NewEntry, "from">): Promise<string> {
    const planId = await openWorkingPlan(services, id, author, {
      name: entry.name,
      from: { poolId, number: best(measure) },
    });
    return publish(services, id, author, { ...entry, from: { planId } });
  }

  const published: string[] = [];
  for (const [at, { measure, ...words }] of PICKS.entries()) {
    published.push(await post(RESIDENTS[at], measure, { kind: "public", ...words }));
  }
  for (const [at, { measure, name }] of TEAMS.entries()) {
    await post(RESIDENTS[at], measure, { kind: allFinal || at === 0 ? "final" : "trial", name });
  }
  await startThread(
    services,
    RESIDENTS[1],
    { proceedingId: id },
    {
      anchor: { kind: "gallery", id: published[0] },
      label: PICKS[0].name,
      text: "I like the shapes, but could the districts be closer in population?",
    },
  );

  // The refinement is the plan nearest to the first of those with a smaller population gap.
  const plans = await readPlans(services.db, poolId, numbers);
  const parent = best(PICKS[0].measure);
  const [nearest] = numbers
    .filter((number) => loss("spread", number) < loss("spread", parent))
    .map((number) => ({ number, moved: movedPeople(sitting.book.region, plans[parent - 1], plans[number - 1]) }))
    .sort((a, b) => a.moved - b.moved);
  if (!nearest) return published;
  const [before, after] = [parent, nearest.number].map((number) => loss("spread", number).toLocaleString("en"));
  const name = `${PICKS[0].name}, rebalanced`;
  const { regionId, rules } = sitting.proceeding;
  const plan = await createPlan(services, {
    owner: CLERK,
    regionId,
    name,
    rules,
    assignment: plans[nearest.number - 1],
  });
  const refinement = await publish(services, id, CLERK, {
    kind: "refinement",
    name,
    statement: `A resident asked for closer populations. This narrows the gap from ${before} people to ${after}.`,
    from: { planId: plan.id },
    parentId: published[0],
  });
  return [refinement, ...published.slice(1)];
}
