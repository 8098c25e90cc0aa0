import type { ReadPlan } from "@wardroom/engine/gis/read-plan";
import { PLAN_FORMATS } from "@wardroom/schema/plan-formats";
import type { Feature } from "../http/api.ts";
import { spend } from "../people/spend.ts";
import { findPlan } from "../plans/find-plan.ts";
import { runExchange } from "./run-import.ts";

const asPreview = (plan: ReadPlan) => ({ ...plan, assignment: Array.from(plan.assignment) });

/** Letters, digits and dashes only, so that a plan's name can do nothing in a header or on a disk. */
function attachment(name: string, ending: string): string {
  const stem = name.match(/[\p{L}\p{N}]+/gu)?.join("-") ?? "plan";
  const plain = stem.normalize("NFD").replace(/[^\w-]/g, "");
  return `attachment; filename="${plain}${ending}"; filename*=UTF-8''${encodeURIComponent(stem)}${ending}`;
}

export const exchangeRoutes: Feature = (api, { db, regions, rooms }) => {
  async function openPlan(id: string) {
    const { name, regionId, rules } = await findPlan(db, id);
    const region = await regions.packed(regionId);
    const { assignment, labels } = await rooms.read(id);
    const names = Object.fromEntries([...labels].flatMap(([district, { name }]) => (name ? [[district, name]] : [])));
    return { name, region, plan: { assignment: assignment.slice(), names, rules } };
  }

  api.handle(
    "POST /api/regions/{id}/plan-previews",
    async ({ params, query: { name, ...options }, person, context }) => {
      await spend(db, person, "plans");
      const region = await regions.packed(params.id);
      const file = [name, new Uint8Array(await context.req.arrayBuffer())] as const;
      return asPreview(await runExchange("readPlan", { region, file, options }, context.req.raw.signal));
    },
  );

  api.handle("GET /api/plans/{id}/carried", async ({ params, query, context }) => {
    const onto = await regions.packed(query.regionId);
    return asPreview(await runExchange("carryPlan", { ...(await openPlan(params.id)), onto }, context.req.raw.signal));
  });

  api.handle("GET /api/plans/{id}/export", async ({ params, query: { format, by }, context }) => {
    const { name, region, plan } = await openPlan(params.id);
    const wanted = { region, plan: { ...plan, byBlock: by === "block" }, format };
    const content = await runExchange("writePlan", wanted, context.req.raw.signal);
    const { type, extension } = PLAN_FORMATS[format];
    context.header("content-type", type.startsWith("text/") ? `${type}; charset=utf-8` : type);
    context.header("content-disposition", attachment(name, `${format === extension ? "" : `-${format}`}.${extension}`));
    return content;
  });
};
