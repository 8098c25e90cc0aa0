import { ArrowDownUp, Ellipsis, Scale, UserRoundPlus } from "lucide-react";
import { Brand } from "../app/page.tsx";
import { NewsLink } from "../comments/news-link.tsx";
import { useT } from "../language/language.ts";
import { LanguageMenu } from "../language/language-menu.tsx";
import { MeetingControls } from "../meetings/meeting-controls.tsx";
import { AccountMenu } from "../people/account-menu.tsx";
import { Button, IconButton } from "../ui/button.tsx";
import { Menu, MenuItem } from "../ui/menu.tsx";
import { useEditorFrame } from "./editor-context.ts";
import type { DialogName } from "./editor-dialog.tsx";
import { PeopleHere } from "./people-here.tsx";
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
      <Button variant="primary" icon={UserRoundPlus} aria-label={t("editor.share")} onClick={() => onOpen("share")}>
        <span className="wide-only">{t("editor.share")}</span>
      </Button>
      <Menu trigger={<IconButton icon={Ellipsis} label={t("editor.menu")} />}>
        <MenuItem icon={Scale} onSelect={() => onOpen("rules")}>
          {t("editor.rules")}
        </MenuItem>
        <MenuItem icon={ArrowDownUp} onSelect={() => onOpen("exchange")}>
          {t("exchange.title")}
        </MenuItem>
      </Menu>
      <div className="top-site wide-only">
        <NewsLink />
        <LanguageMenu />
        <AccountMenu compact />
      </div>
    </header>
  );
}
