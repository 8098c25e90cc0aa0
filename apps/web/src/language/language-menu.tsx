import { Languages } from "lucide-react";
import { Button } from "../ui/button.tsx";
import { Menu, MenuItem } from "../ui/menu.tsx";
import { toast } from "../ui/toast.tsx";
import { LANGUAGES, switchLanguage, useLanguage, useT } from "./language.ts";

function ownName(language: string): string {
  const name = new Intl.DisplayNames(language, { type: "language" }).of(language) ?? language;
  return name[0].toLocaleUpperCase(language) + name.slice(1);
}

export function LanguageMenu() {
  const t = useT();
  const language = useLanguage();
  const trigger = (
    <Button variant="quiet" icon={Languages} aria-label={t("shell.language", { code: language.toUpperCase() })}>
      {language.toUpperCase()}
    </Button>
  );
  return (
    <Menu trigger={trigger}>
      {LANGUAGES.map((choice) => (
        <MenuItem key={choice} onSelect={() => switchLanguage(choice).catch(() => toast(t("shell.offline"), "bad"))}>
          <span lang={choice}>{ownName(choice)}</span>
        </MenuItem>
      ))}
    </Menu>
  );
}
