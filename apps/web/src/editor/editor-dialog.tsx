import { lazyPart } from "../app/lazy-part.tsx";

const DIALOGS = {
  share: lazyPart(async () => (await import("../sharing/share-dialog.tsx")).ShareDialog),
  exchange: lazyPart(async () => (await import("../exchange/exchange-dialog.tsx")).ExchangeDialog),
  rules: lazyPart(async () => (await import("../rules/plan-rules-dialog.tsx")).PlanRulesDialog),
};

export type DialogName = keyof typeof DIALOGS;

export function EditorDialog({ name, onClose }: { name: DialogName; onClose(): void }) {
  const Chosen = DIALOGS[name];
  return <Chosen open onOpenChange={onClose} />;
}
