import { lazyPart } from "../app/lazy-part.tsx";
import { useEditorFrame } from "./editor-context.ts";

const DIALOGS = {
  search: lazyPart(async () => (await import("../places/search-dialog.tsx")).SearchDialog),
  rename: lazyPart(async () => (await import("../home/rename-dialog.tsx")).RenameDialog),
  renumber: lazyPart(async () => (await import("../districts/renumber-dialog.tsx")).RenumberDialog),
  embed: lazyPart(async () => (await import("../print/embed-dialog.tsx")).EmbedDialog),
  help: lazyPart(async () => (await import("./tools/help-dialog.tsx")).HelpDialog),
  share: lazyPart(async () => (await import("../sharing/share-dialog.tsx")).ShareDialog),
  exchange: lazyPart(async () => (await import("../exchange/exchange-dialog.tsx")).ExchangeDialog),
  rules: lazyPart(async () => (await import("../rules/plan-rules-dialog.tsx")).PlanRulesDialog),
};

export type DialogName = keyof typeof DIALOGS;

export function EditorDialog({ name, onClose }: { name: DialogName; onClose(): void }) {
  const Chosen = DIALOGS[name];
  const { plan } = useEditorFrame();
  return <Chosen plan={plan} open onOpenChange={onClose} />;
}
