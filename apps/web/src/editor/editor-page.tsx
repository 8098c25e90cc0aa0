import "./editor.css";
import { useState } from "react";
import { usePathParams } from "../app/address.ts";
import { lazyPart } from "../app/lazy-part.tsx";
import { useDocumentTitle } from "../app/page.tsx";
import { CommentPins } from "../comments/comment-pins.tsx";
import { useT } from "../language/language.ts";
import { useLiveStatus } from "../live/use-live.ts";
import { MeetingBanner } from "../meetings/meeting-banner.tsx";
import { useEditorFrame } from "./editor-context.ts";
import { type DialogName, EditorDialog } from "./editor-dialog.tsx";
import { MapStage } from "./map-stage.tsx";
import { OpenPlan } from "./open-plan.tsx";
import { RescueNotice } from "./rescue-notice.tsx";
import { SaveNotice } from "./save-status.tsx";
import { SidePanel } from "./side-panel.tsx";
import { ToolOptions } from "./tools/tool-options.tsx";
import { ToolRail } from "./tools/tool-rail.tsx";
import { useShortcuts } from "./tools/use-shortcuts.ts";
import { TopBar } from "./top-bar.tsx";

const DraftBar = lazyPart(async () => (await import("../revisions/draft-bar.tsx")).DraftBar);

export function EditorPage() {
  return (
    <OpenPlan planId={usePathParams().id}>
      <Editor />
    </OpenPlan>
  );
}

function Editor() {
  const { plan } = useEditorFrame();
  const [dialog, setDialog] = useState<DialogName | null>(null);
  useDocumentTitle(plan.name);
  useShortcuts({});
  return (
    <div className="editor">
      <TopBar onOpen={setDialog} />
      <main className="editor-main">
        <div className="editor-banners">
          {plan.kind === "draft" && <DraftBar />}
          <MeetingBanner />
          <SaveNotice />
          <RescueNotice />
        </div>
        <Tools />
        <MapStage />
        <SidePanel />
      </main>
      <CommentPins />
      {dialog && <EditorDialog name={dialog} onClose={() => setDialog(null)} />}
    </div>
  );
}

function Tools() {
  const t = useT();
  const { plan, live } = useEditorFrame();
  const { mayEdit } = useLiveStatus(live);
  const why = plan.archived ? "archived" : plan.paused ? "paused" : plan.role;
  return (
    <>
      {mayEdit && <ToolRail />}
      <div className="tool-bar">
        {mayEdit ? <ToolOptions /> : <p className="small muted">{t("editor.readOnly", { why })}</p>}
      </div>
    </>
  );
}
