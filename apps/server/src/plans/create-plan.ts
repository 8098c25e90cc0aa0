import { compileRules, defaultRules } from "@wardroom/engine/rules/rule-book";
import { InputError } from "@wardroom/schema/messages/input-error";
import type { Cause, Edit } from "@wardroom/schema/plan/change";
import { editsBetween, stampEdits } from "@wardroom/schema/plan/document";
import type { PlanState } from "@wardroom/schema/plan/plan-state";
import type { PlanKind, Visibility } from "@wardroom/schema/roles";
import type { Rules } from "@wardroom/schema/rules";
import { nanoid } from "nanoid";
import type { Services } from "../services.ts";
import { type PlanRow, plans } from "./tables.ts";

interface NewPlan {
  owner: { id: string };
  regionId: string;
  name: string;
  /** By default the region's, with as many districts as the assignment needs. */
  rules?: Rules;
  assignment?: ArrayLike<number>;
  /** Applied after the assignment, such as the labels and locks of `marksOf`. */
  edits?: Edit[];
  kind?: PlanKind;
  parentId?: string;
  visibility?: Visibility;
  createdAt?: Date;
  cause?: Cause;
}

export const highestDistrict = (assignment: ArrayLike<number>): number =>
  Array.from(assignment).reduce((highest, district) => Math.max(highest, district), 0);

/** The edits that give a copy of this plan its district names, colours and locks. */
export function marksOf({ labels, locked, closed, assignment }: PlanState): Edit[] {
  const held = new Map([...closed].map((district): [number, number[]] => [district, []]));
  assignment.forEach((district, unit) => {
    if (!locked[unit]) return;
    const units = held.get(district) ?? [];
    units.push(unit);
    held.set(district, units);
  });
  return [
    ...[...labels].map(([district, { name, color }]): Edit => {
      return { kind: "label", district, name: name ?? null, color: color ?? null };
    }),
    ...[...held].map(([district, units]): Edit => ({ kind: "lock", district, units, whole: closed.has(district) })),
  ];
}

/** Checks no access and spends no allowance. Not for use inside a transaction. */
export async function createPlan({ db, regions, rooms }: Services, wanted: NewPlan): Promise<PlanRow> {
  const { owner, regionId, name, assignment = [], edits = [], kind, parentId, visibility, createdAt } = wanted;
  const { region } = await regions.get(regionId);
  const highest = highestDistrict(assignment);
  const rules = wanted.rules ?? { ...defaultRules(region), districts: Math.max(region.districts, highest) };
  if (highest > rules.districts) throw new InputError("plans.districtInUse", { highest, districts: rules.districts });
  compileRules(region, rules);

  const start = [...editsBetween(new Uint16Array(assignment.length), assignment), ...edits];
  const changes = stampEdits(start, { by: owner.id, cause: wanted.cause ?? { kind: "start" } });
  return db.transaction(async (tx) => {
    const [plan] = await tx
      .insert(plans)
      .values({ id: nanoid(14), ownerId: owner.id, regionId, name, rules, kind, parentId, visibility, createdAt })
      .returning();
    if (changes.length > 0) await rooms.seed(tx, plan.id, changes);
    return plan;
  });
}
