import type { OpenPhase } from "@wardroom/schema/proceeding/phases";
import type { TestServer } from "./server.ts";
import { until } from "./until.ts";
import type { Visitor } from "./visitors.ts";

export const inDays = (days: number) => new Date(Date.now() + days * 86_400_000).toISOString();
export const usualSchedule = () => ({
  rules: inDays(1),
  pool: inDays(2),
  plans: inDays(3),
  finalists: inDays(4),
  vote: inDays(5),
});

/** Plans for the square town, a digit a block and a word a row. */
export const SQUARE_PLANS = {
  quarters: "1122 1122 3344 3344",
  rows: "1111 2222 3333 4444",
  columns: "1234 1234 1234 1234",
  hooks: "1112 1222 3334 3444",
  lopsided: "1112 1122 3344 3344",
};

export const districtsOf = (drawing: string) => [...drawing.replaceAll(" ", "")].map(Number);

export const squareCsv = (drawing: string) =>
  `id,district\n${districtsOf(drawing)
    .map((district, unit) => `b${unit},${district}\n`)
    .join("")}`;

/** Opens a proceeding on the server's first region. */
export async function newProceeding(server: TestServer, staff: Visitor, fields = {}) {
  const body = { regionId: server.regionId, name: "Council districts", schedule: usualSchedule(), ...fields };
  const { id } = await staff.call("POST /api/proceedings", { body });
  const params = { id };
  const read = () => server.nobody.call("GET /api/proceedings/{id}", { params });
  const pools = () => server.nobody.call("GET /api/proceedings/{id}/pools", { params });
  return {
    params,
    read,
    pools,
    entries: (who = server.nobody) => who.call("GET /api/proceedings/{id}/entries", { params }),
    async advanceTo(wanted: OpenPhase | "closed") {
      for (let { phase } = await read(); phase !== wanted; { phase } = await read()) {
        await staff.call("POST /api/proceedings/{id}/phase-ends", { params, body: { phase } });
      }
    },
    /** Draws a square-town plan and sends it in; gives the answer, whatever it is. */
    async send(who: Visitor, drawing: string, entry = {}) {
      const planId = await server.plan(who, { csv: squareCsv(drawing) });
      const sent = { kind: "public", name: drawing, statement: "A statement", from: { planId }, ...entry };
      return { planId, ...(await who.attempt("POST /api/proceedings/{id}/entries", { params, body: sent })) };
    },
    /** Gives the pool once it has ended. */
    async makePool(request = {}, seconds = 60) {
      const started = await staff.call("POST /api/proceedings/{id}/pools", { params, body: { seed: 1, ...request } });
      const ended = async () => (await pools()).find((pool) => pool.id === started.id && pool.status !== "running");
      return until(ended, seconds);
    },
  };
}
