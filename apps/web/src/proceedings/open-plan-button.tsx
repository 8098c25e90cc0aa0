import { useNavigate } from "@tanstack/react-router";
import { PenLine } from "lucide-react";
import type { ComponentProps } from "react";
import type { Input } from "../api/call.ts";
import { useAction } from "../api/query.ts";
import { useT } from "../language/language.ts";
import { askName } from "../people/ask-name.tsx";
import { Button } from "../ui/button.tsx";
import { explain } from "../ui/feedback.tsx";
import { toast } from "../ui/toast.tsx";
import { useProceeding } from "./use-proceeding.ts";

type OpenPlanButtonProps = ComponentProps<typeof Button> & Input<"POST /api/proceedings/{id}/plans">["body"];

/** Starts a plan of one's own under the proceeding's rules, and goes to the editor. */
export function OpenPlanButton({ name, from, children, ...button }: OpenPlanButtonProps) {
  const t = useT();
  const navigate = useNavigate();
  const { params } = useProceeding();
  const opening = useAction("POST /api/proceedings/{id}/plans");
  async function open(): Promise<void> {
    if (!(await askName())) return;
    opening.mutate(
      { params, body: { name: [...name].slice(0, 60).join(""), from } },
      { onSuccess: ({ id }) => navigate({ to: `/plans/${id}` }), onError: (error) => toast(explain(error, t), "bad") },
    );
  }
  return (
    <Button icon={PenLine} {...button} busy={opening.isPending} onClick={open}>
      {children ?? t("entry.openAsMine")}
    </Button>
  );
}
