import { z } from "zod";
import { MOST_NUMBERS, MOST_PLANS_AT_ONCE } from "../proceeding/limits.ts";
import { poolRequestSchema, poolSchema, poolScoresSchema } from "../proceeding/pool.ts";
import { idSchema, typedText } from "../text.ts";
import type { RouteTable } from "./route.ts";

const numberList = (most: number) =>
  z.object({
    numbers: z.string().regex(new RegExp(`^\\d{1,6}(,\\d{1,6}){0,${most - 1}}$`), {
      error: `give up to ${most} plan numbers, separated by commas`,
    }),
  });
const planNumbers = z.object({ numbers: z.array(z.int()) });

export const poolRoutes = {
  "GET /api/proceedings/{id}/pools": {
    summary: "List a proceeding's pools, newest first",
    access: "view",
    response: z.array(poolSchema),
  },
  "POST /api/proceedings/{id}/pools": {
    summary: "Generate a pool of valid plans, trace the frontier, or count the plans, in the background",
    access: "staff",
    body: poolRequestSchema,
    response: z.object({ id: z.string() }),
  },
  "POST /api/proceedings/{id}/pools/{poolId}/stop": { summary: "Stop a pool, keeping its plans", access: "staff" },
  "DELETE /api/proceedings/{id}/pools/{poolId}": {
    summary: "Delete a pool from which no plan was opened; this is logged",
    access: "staff",
  },
  "GET /api/proceedings/{id}/pools/{poolId}/scores": {
    summary: "Get the scores of all a pool's plans",
    access: "view",
    response: poolScoresSchema,
  },
  "GET /api/proceedings/{id}/pools/{poolId}/assignments": {
    summary: "Get some of a pool's plans, packed, by number",
    access: "view",
    query: numberList(MOST_PLANS_AT_ONCE),
    response: z.record(z.string(), z.string()),
  },
  "GET /api/proceedings/{id}/pools/{poolId}/keeping-whole": {
    summary: "List the plans that keep a community, or one group of a level, in a single district",
    access: "view",
    query: z.object({ community: idSchema, level: typedText(200), group: z.string().max(200) }).partial(),
    response: planNumbers,
  },
  "GET /api/proceedings/{id}/pools/{poolId}/shortlist": {
    summary: "Pick the most different of some plans, starting from the first",
    access: "view",
    query: numberList(MOST_NUMBERS),
    response: planNumbers,
  },
  "GET /api/proceedings/{id}/pools/{poolId}/sharing": {
    summary: "Count, for each unit, the plans in which it shares a district with the unit at one position",
    access: "view",
    query: z.object({ unit: z.coerce.number<number>().int().min(0) }),
    response: z.object({ plans: z.int(), shared: z.array(z.int()) }),
  },
} satisfies RouteTable;
