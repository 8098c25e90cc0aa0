import type { Thread } from "@wardroom/schema/comment/thread";
import type { Translate } from "../language/language.ts";

/** "Version: First draft". */
export function describeSubject({ anchor, label }: Pick<Thread, "anchor" | "label">, t: Translate): string {
  const kind = t("comment.subject", { kind: anchor.kind, district: anchor.kind === "district" ? anchor.district : 0 });
  return label && anchor.kind !== "district" ? `${kind}: ${label}` : kind;
}

/** The page that shows what a thread is about. */
export function subjectPath({ id, planId, proceedingId, anchor }: Thread): string {
  const inPlan = (search: Record<string, string>) => `/plans/${planId}?${new URLSearchParams(search)}`;
  const proceeding = `/proceedings/${proceedingId}`;
  switch (anchor.kind) {
    case "version":
      return inPlan({ panel: "history", version: anchor.id });
    case "change":
      return inPlan({ panel: "history", change: anchor.id });
    case "revision":
      return inPlan({ panel: "revisions", revision: anchor.id });
    case "part":
      return inPlan({ panel: "revisions", revision: anchor.id, part: anchor.part });
    case "rules":
      return `${proceeding}/rules`;
    case "community":
      return `${proceeding}/communities?community=${anchor.id}`;
    case "pool":
      return `${proceeding}/pool?pool=${anchor.id}`;
    case "gallery":
      return `${proceeding}/plans/${anchor.id}`;
    case "finalist":
      return `${proceeding}/finalists`;
    default:
      return inPlan({ panel: "comments", thread: id });
  }
}
