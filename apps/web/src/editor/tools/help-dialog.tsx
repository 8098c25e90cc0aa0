import type { MessageKey } from "@wardroom/schema/messages/message";
import { useT } from "../../language/language.ts";
import { Dialog, type DialogState } from "../../ui/dialog.tsx";
import { Choice } from "../../ui/field.tsx";
import { TOOLS } from "../desk.ts";
import { singleKeysOff, TOOL_KEYS } from "./use-shortcuts.ts";

export function HelpDialog(state: DialogState) {
  const t = useT();
  const command = navigator.userAgent.includes("Mac") ? "⌘" : "Ctrl";
  const shortcuts: [MessageKey, ...keys: string[]][] = [
    ...TOOLS.map((tool): [MessageKey, string] => [`tool.${tool}`, TOOL_KEYS[tool].toUpperCase()]),
    ["tool.undo", `${command}+Z`],
    ["tool.redo", `${command}+Y`],
    ["help.district", "1", "…", "9", "0"],
    ["help.nextDistrict", ",", "."],
    ["help.size", "[", "]"],
    ["help.level", "W"],
    ["tool.onlyUnassigned", "U"],
    ["find.title", "/"],
    ["unitTable.title", "T"],
    ["help.escape", "Esc"],
    ["help.title", "?"],
  ];
  return (
    <Dialog {...state} wide title={t("help.title")} description={t("help.moving")}>
      <dl className="shortcuts">
        {shortcuts.map(([what, ...keys]) => (
          <div key={what}>
            <dt>{t(what)}</dt>
            <dd>{keys.map((key) => (key === "…" ? key : <kbd key={key}>{key}</kbd>))}</dd>
          </div>
        ))}
      </dl>
      <Choice
        label={t("help.singleKeys")}
        defaultChecked={!singleKeysOff.read()}
        onChange={({ target }) => singleKeysOff.write(!target.checked)}
      />
    </Dialog>
  );
}
