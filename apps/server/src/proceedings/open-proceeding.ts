import { defaultRules } from "@wardroom/engine/rules/rule-book";
import { InputError } from "@wardroom/schema/messages/input-error";
import { message } from "@wardroom/schema/messages/message";
import { nanoid } from "nanoid";
import type { Services } from "../services.ts";
import { askRuleCheck } from "./rule-checks.ts";
import { checkSchedule } from "./schedule.ts";
import { giveNotice } from "./sitting.ts";
import { proceedings } from "./tables.ts";

type NewProceeding = Omit<typeof proceedings.$inferInsert, "id" | "rules" | "objective"> & { id?: string };

export async function openProceeding(
  services: Services,
  staff: { id: string },
  wanted: NewProceeding,
  ground?: Pick<typeof proceedings.$inferInsert, "rules" | "objective">,
): Promise<string> {
  const { region } = await services.regions.get(wanted.regionId);
  checkSchedule(wanted.schedule, new Date());
  const known = region.plans.map(({ name }) => name);
  if (wanted.planInForce && !known.includes(wanted.planInForce)) {
    const quoted = known.map((name) => `"${name}"`);
    throw new InputError("plans.unknownMap", { map: wanted.planInForce, count: known.length, known: quoted });
  }
  const objective = region.area.some((area) => area > 0) ? { schwartzberg: 1 } : { "cut-edges": 1 };
  return services.db.transaction(async (db) => {
    const [proceeding] = await db
      .insert(proceedings)
      .values({ id: nanoid(12), ...wanted, rules: defaultRules(region), objective, ...ground })
      .returning();
    await giveNotice({ db, proceeding }, staff, message("notice.opened"));
    await askRuleCheck(services, db, proceeding);
    return proceeding.id;
  });
}
