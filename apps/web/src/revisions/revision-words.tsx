import type { RevisionStatus, RevisionSummary } from "@wardroom/schema/revision";
import { type Translate, useT } from "../language/language.ts";
import { Badge, type Tone } from "../ui/feedback.tsx";

const TONES: Record<RevisionStatus, Tone> = {
  draft: "warn",
  running: "info",
  open: "info",
  merged: "good",
  declined: "plain",
  withdrawn: "plain",
  failed: "plain",
};

export function titleOf({ title, intent, alternative }: RevisionSummary, t: Translate): string {
  if (title) return title;
  if (alternative) return t("revision.alternative", { number: alternative.number });
  return intent ? t(`intent.${intent}`) : t("draft.untitled");
}

export function StatusBadge({ status }: { status: RevisionStatus }) {
  return <Badge tone={TONES[status]}>{useT()(`revision.status.${status}`)}</Badge>;
}

export function creditOf({ intent, author }: RevisionSummary, t: Translate): string {
  return t(intent ? "revision.suggestedFor" : "revision.proposedBy", { name: author.name });
}
