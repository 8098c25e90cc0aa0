import "./editor.css";
import { useState } from "react";
import { usePathParams, useSearchParams } from "../app/address.ts";
import { lazyPart } from "../app/lazy-part.tsx";
import { useDocumentTitle } from "../app/page.tsx";
import { CommentPins } from "../comments/comment-pins.tsx";
import { useT } from "../language/language.ts";
import { useMayEdit } from "../live/use-live.ts";
import { hasWebGl } from "../map/webgl/support.ts";
import { MeetingBanner } from "../meetings/meeting-banner.tsx";
import { useDesk, useEditorFrame } from "./editor-context.ts";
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
  const [{ view }, setSearch] = useSearchParams();
  const showsTable = view === "table";
  const toggleTable = () => setSearch({ view: showsTable ? undefined : "table" });
  const search = () => setDialog("search");
  useShortcuts({ "/": search, "?": () => setDialog("help"), t: toggleTable });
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
        <Tools drawing={!showsTable && hasWebGl()} />
        <MapStage showsTable={showsTable} onToggleTable={toggleTable} onSearch={search} />
        <SidePanel />
      </main>
      <CommentPins />
      {dialog && <EditorDialog name={dialog} onClose={() => setDialog(null)} />}
    </div>
  );
}

/** Without a map to draw on, only undo and redo are left. */
function Tools({ drawing }: { drawing: boolean }) {
  const t = useT();
  const { plan, live } = useEditorFrame();
  const mayEdit = useMayEdit(live);
  const previews = useDesk(({ view }) => Boolean(view?.assignment || view?.onPick));
  const why = plan.archived ? "archived" : plan.paused ? "paused" : plan.role;
  return (
    <>
      {mayEdit && <ToolRail drawing={drawing} inert={previews} />}
      {(previews || !mayEdit) && (
        <p className="tool-bar tool-note small muted">{t("editor.readOnly", { why: previews ? "previewing" : why })}</p>
      )}
      {mayEdit && drawing && !previews && (
        <div className="tool-bar">
          <ToolOptions />
        </div>
      )}
    </>
  );
}
