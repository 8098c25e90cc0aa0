import { movesBetween } from "@wardroom/engine/revise/moves";
import { stampEdits } from "@wardroom/schema/plan/document";
import type { PlanState } from "@wardroom/schema/plan/plan-state";
import { revertPersonEdit } from "@wardroom/schema/plan/undo";
import { eq } from "drizzle-orm";
import { Refusal } from "../http/refusal.ts";
import { people } from "../people/tables.ts";
import type { Services } from "../services.ts";
import { ruledPlan } from "../versions/ruled-plan.ts";
import { saveVersionsAround } from "../versions/save-version.ts";

/** Takes back all that one person drew, locked or named, and leaves everyone else's work. Twice does no more than once. */
export async function revertPerson(services: Services, planId: string, by: string, personId: string) {
  const plan = await ruledPlan(services, planId);
  const [person] = await services.db.select({ name: people.name }).from(people).where(eq(people.id, personId));
  if (!person) throw new Refusal(404, "history.unknownPerson");
  const moved = await services.rooms.write(planId, async (state, tx) => {
    const edit = revertPersonEdit(state, personId);
    const reverted = alreadyReverted(state, personId);
    const cancels = edit?.kind === "undo" ? edit.cancels.filter((id) => !reverted.has(id)) : [];
    if (cancels.length === 0) return { changes: [], result: 0 };
    const changes = stampEdits([{ kind: "undo", cancels }], { by, cause: { kind: "revert", author: personId } });
    const { after } = await saveVersionsAround(tx, plan, state, changes, {
      authorId: by,
      kind: "revert",
      message: person.name,
    });
    return { changes, result: movesBetween(state.assignment, after.assignment).length };
  });
  services.rooms.announce(planId, "versions");
  return { moved };
}

function alreadyReverted(state: PlanState, personId: string): Set<string> {
  return new Set(
    state.changes.flatMap((change) =>
      change.kind === "undo" && change.cause?.author === personId && !state.isCancelled(change.id)
        ? change.cancels
        : [],
    ),
  );
}
