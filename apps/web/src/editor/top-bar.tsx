import { UserRoundPlus } from "lucide-react";
import { Brand } from "../app/page.tsx";
import { NewsLink } from "../comments/news-link.tsx";
import { useT } from "../language/language.ts";
import { LanguageMenu } from "../language/language-menu.tsx";
import { MeetingControls } from "../meetings/meeting-controls.tsx";
import { AccountMenu } from "../people/account-menu.tsx";
import { Button } from "../ui/button.tsx";
import { useEditorFrame } from "./editor-context.ts";
import type { DialogName } from "./editor-dialog.tsx";
import { PeopleHere } from "./people-here.tsx";
import { PlanMenu } from "./plan-menu.tsx";
import { SaveStatus } from "./save-status.tsx";

export function TopBar({ onOpen }: { onOpen(dialog: DialogName): void }) {
  const t = useT();
  const { plan, region } = useEditorFrame();
  return (
    <header className="top-bar">
      <Brand compact />
      <div className="top-title">
        <h1>{plan.name}</h1>
        <p className="muted wide-only">{region.name}</p>
        <SaveStatus />
      </div>
      <PeopleHere />
      <MeetingControls />
      <Button variant="primary" className="wide-only" icon={UserRoundPlus} onClick={() => onOpen("share")}>
        {t("editor.share")}
      </Button>
      <PlanMenu onOpen={onOpen} />
      <div className="top-site">
        <LanguageMenu />
        <div className="wide-only">
          <NewsLink />
          <AccountMenu compact />
        </div>
      </div>
    </header>
  );
}
