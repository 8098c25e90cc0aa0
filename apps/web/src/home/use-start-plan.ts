import { useMutation } from "@tanstack/react-query";
import { useNavigate } from "@tanstack/react-router";
import { LONGEST_PLAN_NAME } from "@wardroom/schema/limits";
import { call, type Input } from "../api/call.ts";
import { useT } from "../language/language.ts";
import { askName } from "../people/ask-name.tsx";

type Start = Omit<Input<"POST /api/plans">["body"], "name"> & {
  /** The name of what it starts from. */
  from?: string;
};

/** Asks for a name if need be, makes the plan and opens it. */
export function useStartPlan() {
  const t = useT();
  const navigate = useNavigate();
  return useMutation({
    async mutationFn({ from, ...source }: Start) {
      const me = await askName();
      if (!me) return;
      const derived = from && t("home.redrawn", { from, name: me.name });
      const name = derived && derived.length <= LONGEST_PLAN_NAME ? derived : t("home.planName", { name: me.name });
      const { id } = await call("POST /api/plans", { body: { ...source, name } });
      await navigate({ to: `/plans/${id}` });
    },
  });
}
