import { closeMessageKey } from "@wardroom/schema/plan/socket";
import { Check, CloudOff, Pause, RefreshCw } from "lucide-react";
import { useT } from "../language/language.ts";
import { useLiveStatus } from "../live/use-live.ts";
import { Notice } from "../ui/feedback.tsx";
import { useEditorFrame } from "./editor-context.ts";

const ICONS = { connecting: RefreshCw, saving: RefreshCw, saved: Check, held: Pause, offline: CloudOff };

/** Not a live region: it changes at every stroke. What matters is announced by the notice. */
export function SaveStatus() {
  const t = useT();
  const { save, mayEdit } = useLiveStatus(useEditorFrame().live);
  const Icon = ICONS[save];
  return (
    <p className="save-status" data-save={save}>
      <Icon aria-hidden size={13} />
      {t(save === "saved" && !mayEdit ? "save.live" : `save.${save}`)}
    </p>
  );
}

/** Why work is not reaching the server, and what becomes of it. */
export function SaveNotice() {
  const t = useT();
  const { save, reason, keptOnDevice, mayEdit } = useLiveStatus(useEditorFrame().live);
  if (save !== "offline" && save !== "held") return null;
  if (save === "held") return <Notice tone="warn">{t("socket.paused")}</Notice>;
  if (!mayEdit) return <Notice tone="warn">{t("save.watchingOffline")}</Notice>;
  if (!keptOnDevice) return <Notice tone="bad">{t("save.notKept")}</Notice>;
  return <Notice tone="warn">{t(reason ? closeMessageKey(reason) : "save.kept")}</Notice>;
}
