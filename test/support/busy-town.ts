import type { TestServer } from "./server.ts";
import { until } from "./until.ts";
import type { Visitor } from "./visitors.ts";

const PHASES = ["rules", "pool", "plans", "finalists", "vote"];
const planFile = (districtOf: (unit: number) => number) =>
  ["id,district", ...Array.from({ length: 16 }, (_, unit) => `b${unit},${districtOf(unit)}`)].join("\n");

/** Two valid plans for the square town. */
export const ROWS = planFile((unit) => 1 + (unit >> 2));
const COLUMNS = planFile((unit) => 1 + (unit % 4));

/** A proceeding with its rules adopted, ready for pools. */
export async function openProceeding(staff: Visitor, regionId: string) {
  const daysAhead = (days: number) => new Date(Date.now() + days * 86_400_000).toISOString();
  const schedule = Object.fromEntries(PHASES.map((phase, index) => [phase, daysAhead(index + 1)]));
  const body = { regionId, name: "A fictional proceeding", schedule };
  const params = await staff.call("POST /api/proceedings", { body });
  const community = { name: "The corner", description: "Two blocks around a school.", units: [0, 1] };
  await staff.call("POST /api/proceedings/{id}/communities", { params, body: community });
  await staff.call("POST /api/proceedings/{id}/phase-ends", { params, body: { phase: "rules" } });
  return params;
}

/** Takes a proceeding in the square town as far as an open vote between two finalists. */
export async function openVote(server: TestServer, staff: Visitor, { withPool = false } = {}) {
  const params = await openProceeding(staff, server.regionId);
  const end = (phase: string) => staff.call("POST /api/proceedings/{id}/phase-ends", { params, body: { phase } });
  let poolId: string | undefined;
  if (withPool) {
    poolId = (await staff.call("POST /api/proceedings/{id}/pools", { params, body: { count: 5, seed: 1 } })).id;
    await until(async () => (await staff.call("GET /api/proceedings/{id}/pools", { params }))[0].status === "done");
  }
  await end("pool");
  const entryIds: string[] = [];
  for (const [name, csv] of Object.entries({ Rows: ROWS, Columns: COLUMNS })) {
    const entry = { kind: "public", from: { planId: await server.plan(staff, { csv }) }, name, statement: "Simple." };
    entryIds.push((await staff.call("POST /api/proceedings/{id}/entries", { params, body: entry })).id);
  }
  await end("plans");
  for (const entryId of entryIds) {
    const finalist = { params: { ...params, entryId }, body: { finalist: true } };
    await staff.call("PUT /api/proceedings/{id}/entries/{entryId}/finalist", finalist);
  }
  await staff.call("PUT /api/proceedings/{id}/poll", { params, body: { entryId: entryIds[0] } });
  await end("finalists");
  const { rounds } = await staff.call("GET /api/proceedings/{id}/vote", { params });
  if (rounds.length === 0) await staff.call("POST /api/proceedings/{id}/rounds", { params });
  return { proceedingId: params.id, poolId, entryIds };
}
