import { isStaff } from "@wardroom/schema/roles";
import type { Reportable } from "@wardroom/schema/routes/moderation";
import { EyeOff, Flag } from "lucide-react";
import { useState } from "react";
import { useAction } from "../api/query.ts";
import { useT } from "../language/language.ts";
import { askName } from "../people/ask-name.tsx";
import { useMe } from "../people/use-me.ts";
import { IconButton } from "../ui/button.tsx";
import { toast } from "../ui/toast.tsx";
import { DecisionDialog } from "./decision-dialog.tsx";
import { ReasonDialog } from "./reason-dialog.tsx";

/** Reports something to the moderators. For a moderator it hides the thing instead. */
export function ReportButton({ kind, id }: { kind: Reportable; id: string }) {
  const t = useT();
  const moderates = isStaff(useMe());
  const [open, setOpen] = useState(false);
  const report = useAction("POST /api/reports");
  const title = t(moderates ? "moderation.hideThis" : "report.title", { kind });
  const close = () => setOpen(false);
  const sent = () => {
    close();
    toast(t("report.sent"));
  };
  return (
    <>
      <IconButton
        small
        icon={moderates ? EyeOff : Flag}
        label={title}
        onClick={async () => setOpen(!!(await askName()))}
      />
      {open && moderates && <DecisionDialog title={title} decision={{ action: "hide", kind, id }} onClose={close} />}
      {open && !moderates && (
        <ReasonDialog
          title={title}
          description={t("report.lead")}
          submit={t("report.send")}
          action={report}
          onReason={(reason) => report.mutate({ body: { kind, id, reason } }, { onSuccess: sent })}
          onClose={close}
        />
      )}
    </>
  );
}
