import "./revisions.css";
import { Link, useNavigate } from "@tanstack/react-router";
import { useState } from "react";
import { useApi } from "../api/query.ts";
import { useEditorFrame } from "../editor/editor-context.ts";
import { useT } from "../language/language.ts";
import { useMe } from "../people/use-me.ts";
import { Button } from "../ui/button.tsx";
import { SubmitDialog } from "./revision-dialogs.tsx";

/** Says that the open plan is a draft, and submits it. */
export function DraftBar() {
  const t = useT();
  const { plan } = useEditorFrame();
  const me = useMe();
  const navigate = useNavigate();
  const [submitting, setSubmitting] = useState(false);
  const { data: revision } = useApi("GET /api/plans/{id}/draft-revisions", { params: { id: plan.id } });
  if (!revision) return null;

  const { id, planId, status, author } = revision;
  const maySubmit = me?.id === author.id && (status === "draft" || status === "open");
  const review = { to: `/plans/${planId}`, search: { panel: "revisions", revision: id } };
  return (
    <div className="draft-bar tone-warn">
      <p>
        {t("draft.banner", { status, name: author.name })}{" "}
        <Link {...(status === "draft" ? { to: review.to } : review)}>{t("draft.back")}</Link>
      </p>
      {maySubmit && (
        <Button small variant="primary" onClick={() => setSubmitting(true)}>
          {t(status === "draft" ? "draft.submit" : "draft.update")}
        </Button>
      )}
      {submitting && (
        <SubmitDialog revision={revision} onClose={() => setSubmitting(false)} onDone={() => navigate(review)} />
      )}
    </div>
  );
}
