import type { Reportable } from "@wardroom/schema/routes/moderation";
import { useAction } from "../api/query.ts";
import { useT } from "../language/language.ts";
import { ReasonDialog } from "./reason-dialog.tsx";

interface Props {
  title: string;
  decision: { action: "hide"; kind: Reportable; id: string } | { action: "block"; kind: "person"; id: string };
  onClose(): void;
}

/** Hiding and blocking need a reason for the log. */
export function DecisionDialog({ title, decision, onClose }: Props) {
  const t = useT();
  const decide = useAction("POST /api/moderation/log");
  const hides = decision.action === "hide";
  const isFinal = decision.kind === "community" || decision.kind === "entry";
  return (
    <ReasonDialog
      title={title}
      description={t(isFinal ? "removal.takeDown.lead" : hides ? "moderation.hideLead" : "moderation.blockLead")}
      submit={t(hides ? "moderation.hide" : "moderation.block")}
      action={decide}
      onReason={(reason) => decide.mutate({ body: { ...decision, reason } }, { onSuccess: onClose })}
      onClose={onClose}
    />
  );
}
