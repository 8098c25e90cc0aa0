import "./revisions.css";
import { useState } from "react";
import { useSearchParams } from "../app/address.ts";
import { useEditorFrame } from "../editor/editor-context.ts";
import { DraftCard } from "./draft-card.tsx";
import { RevisionList } from "./revision-list.tsx";
import { RevisionView } from "./revision-view.tsx";
import { SuggestForm } from "./suggest-form.tsx";

export function RevisionsPanel() {
  const { plan } = useEditorFrame();
  const [{ revision }] = useSearchParams();
  const [asking, setAsking] = useState(false);
  if (revision) return <RevisionView key={revision} id={revision} />;
  if (asking) return <SuggestForm onClose={() => setAsking(false)} />;
  return (
    <div className="stack">
      {plan.kind === "draft" && <DraftCard />}
      <RevisionList onAsk={() => setAsking(true)} />
    </div>
  );
}
