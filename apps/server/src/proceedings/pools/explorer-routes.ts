import { mostDifferent } from "@wardroom/engine/pool/most-different";
import { findLevel } from "@wardroom/engine/region/lookup";
import { groupMembers } from "@wardroom/engine/region/region";
import { InputError } from "@wardroom/schema/messages/input-error";
import { packAssignment } from "@wardroom/schema/plan/assignment";
import { keepsWhole } from "@wardroom/schema/proceeding/figures";
import { SHORTLIST_SIZE } from "@wardroom/schema/proceeding/limits";
import type { Call, Feature } from "../../http/api.ts";
import { findCommunity } from "../communities.ts";
import { readSitting, type Sitting } from "../sitting.ts";
import { findPool } from "./find-pools.ts";
import { forEachPlan, readPlans } from "./pages.ts";
import { readScores } from "./read-scores.ts";

/** Plans times units that a shortlist may compare without holding up other requests. */
const SHORTLIST_WORK = 2e6;

type Place = Call<"GET /api/proceedings/{id}/pools/{poolId}/keeping-whole">["query"];

async function unitsOf(sitting: Sitting, { community, level, group }: Place): Promise<number[]> {
  if (community) return (await findCommunity(sitting, community)).units;
  const found = level && findLevel(sitting.book.region, level);
  const units = found && group !== undefined && groupMembers(found)[found.groupNames.indexOf(group)];
  if (!units) throw new InputError("pool.unknownPlace");
  return units;
}

export const explorerRoutes: Feature = (api, services) => {
  const { db } = services;
  async function atPool({ id, poolId }: { id: string; poolId: string }): Promise<Sitting> {
    const sitting = await readSitting(services, id);
    await findPool(sitting, poolId);
    return sitting;
  }

  api.handle("GET /api/proceedings/{id}/pools/{poolId}/scores", async ({ params }) =>
    readScores(await atPool(params), params.poolId),
  );

  api.handle("GET /api/proceedings/{id}/pools/{poolId}/assignments", async ({ params, query }) => {
    await atPool(params);
    const numbers = query.numbers.split(",").map(Number);
    const plans = await readPlans(db, params.poolId, numbers);
    return Object.fromEntries(numbers.map((number, at) => [number, packAssignment(plans[at])]));
  });

  api.handle("GET /api/proceedings/{id}/pools/{poolId}/keeping-whole", async ({ params, query }) => {
    const units = await unitsOf(await atPool(params), query);
    const numbers: number[] = [];
    await forEachPlan(db, params.poolId, (plan, number) => keepsWhole(plan, units) && numbers.push(number));
    return { numbers };
  });

  api.handle("GET /api/proceedings/{id}/pools/{poolId}/shortlist", async ({ params, query }) => {
    const { region } = (await atPool(params)).book;
    const given = query.numbers.split(",").map(Number);
    const most = Math.max(4 * SHORTLIST_SIZE, SHORTLIST_WORK / region.ids.length);
    const numbers = given.filter((_, at) => at % Math.ceil(given.length / most) === 0);
    const plans = await readPlans(db, params.poolId, numbers);
    return { numbers: mostDifferent(region, plans, SHORTLIST_SIZE).map((plan) => numbers[plans.indexOf(plan)]) };
  });

  api.handle("GET /api/proceedings/{id}/pools/{poolId}/sharing", async ({ params, query }) => {
    const shared = new Int32Array((await atPool(params)).book.region.ids.length);
    if (query.unit >= shared.length) throw new InputError("community.beyondRegion", { last: shared.length - 1 });
    await forEachPlan(db, params.poolId, (plan) => {
      const district = plan[query.unit];
      for (let unit = 0; unit < plan.length; unit++) if (plan[unit] === district) shared[unit]++;
    });
    return { plans: shared[query.unit], shared: Array.from(shared) };
  });
};
