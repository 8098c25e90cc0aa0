import { atLeast, isStaff } from "@wardroom/schema/roles";
import { use } from "react";
import { FrameContext } from "../editor/editor-context.ts";
import { useMe } from "../people/use-me.ts";

/** What to offer the reader of a discussion; the server has the last word. */
export function useRights() {
  const me = useMe();
  const plan = use(FrameContext)?.plan;
  return {
    me,
    // A passer-by on a public plan is a viewer only until they give a name.
    mayComment: !me?.blocked && (!plan || atLeast(plan.role, "commenter") || (!me && plan.visibility === "public")),
    mayResolveAny: plan ? atLeast(plan.role, "editor") : isStaff(me),
  };
}
