import { anchorKey } from "@wardroom/schema/comment/anchor";
import type { Anchor, NewComment, Scope } from "@wardroom/schema/comment/thread";
import { call } from "../api/call.ts";
import { useT } from "../language/language.ts";
import { Composer } from "./composer.tsx";
import { useRights } from "./use-rights.ts";

/** What a thread is to be about. */
export interface Subject {
  anchor: Anchor;
  /** Its name, such as a version's message or a neighborhood. */
  label?: string;
  units?: readonly number[];
}

interface NewThreadProps extends Subject {
  scope: Scope;
  /** Keeps the text while the subject changes. */
  draft?: string;
  autoFocus?: boolean;
  onSent?(): void;
}

const LONGEST_LABEL = 150;

export function NewThread({ scope, anchor, label, units, draft = anchorKey(anchor), ...composer }: NewThreadProps) {
  const t = useT();
  if (!useRights().mayComment) return <p className="small muted">{t("comment.readOnly")}</p>;
  const id = scope.planId ?? scope.proceedingId;
  const shortLabel = [...(label?.trim() ?? "")].slice(0, LONGEST_LABEL).join("") || undefined;
  const send = (comment: NewComment) =>
    call(scope.planId ? "POST /api/plans/{id}/threads" : "POST /api/proceedings/{id}/threads", {
      params: { id },
      body: { ...comment, anchor, label: shortLabel, units: units && [...units] },
    });
  return (
    <Composer
      draft={`${id}:${draft}`}
      label={t("comment.write")}
      submit={t("comment.post")}
      send={send}
      {...composer}
    />
  );
}
