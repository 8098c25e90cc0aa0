import "./meeting-banner.css";
import { Presentation } from "lucide-react";
import { lazy, Suspense, useState } from "react";
import { useEditorFrame } from "../editor/editor-context.ts";
import { useT } from "../language/language.ts";
import { Button } from "../ui/button.tsx";

const MeetingDialog = lazy(async () => ({ default: (await import("./meeting-dialog.tsx")).MeetingDialog }));

/** The facilitator's button in the editor's top bar. */
export function MeetingControls() {
  const t = useT();
  const { plan } = useEditorFrame();
  const [open, setOpen] = useState(false);
  if (plan.role !== "owner" || plan.kind === "draft") return null;
  return (
    <>
      <Button variant="quiet" icon={Presentation} aria-label={t("meeting.title")} onClick={() => setOpen(true)}>
        <span className="meeting-button-label">{t("meeting.title")}</span>
      </Button>
      <Suspense>{open && <MeetingDialog open onOpenChange={setOpen} />}</Suspense>
    </>
  );
}
