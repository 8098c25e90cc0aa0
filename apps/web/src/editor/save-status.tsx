import { closeMessageKey } from "@wardroom/schema/plan/socket";
import { Check, CloudOff, Pause, RefreshCw } from "lucide-react";
import { useEffect, useState } from "react";
import { useT } from "../language/language.ts";
import type { LivePlan } from "../live/live-plan.ts";
import { useConnection, useMayEdit } from "../live/use-live.ts";
import { Notice } from "../ui/feedback.tsx";
import { useEditorFrame } from "./editor-context.ts";

const ICONS = { connecting: RefreshCw, saving: RefreshCw, saved: Check, held: Pause, offline: CloudOff };

/** Each step of a drag is saved before the next, and the word would flicker. */
const STEADY_MS = 250;

/** Says "saved" a moment late, and anything else at once. */
function useSteadySave({ status }: LivePlan) {
  const [shown, setShown] = useState(status.getState().save);
  useEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    setShown(status.getState().save);
    const stop = status.subscribe(({ save }, before) => {
      if (save === before.save) return;
      clearTimeout(timer);
      if (save === "saved" && before.save === "saving") timer = setTimeout(() => setShown(save), STEADY_MS);
      else setShown(save);
    });
    return () => {
      stop();
      clearTimeout(timer);
    };
  }, [status]);
  return shown;
}

/** Not a live region: it changes at every stroke. What matters is announced by the notice. */
export function SaveStatus() {
  const t = useT();
  const { live } = useEditorFrame();
  const save = useSteadySave(live);
  const mayEdit = useMayEdit(live);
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
  const { save, reason, keptOnDevice, mayEdit } = useConnection(useEditorFrame().live);
  if (save !== "offline" && save !== "held") return null;
  if (save === "held") return <Notice tone="warn">{t("socket.paused")}</Notice>;
  if (!mayEdit) return <Notice tone="warn">{t("save.watchingOffline")}</Notice>;
  if (!keptOnDevice) return <Notice tone="bad">{t("save.notKept")}</Notice>;
  return <Notice tone="warn">{t(reason ? closeMessageKey(reason) : "save.kept")}</Notice>;
}
