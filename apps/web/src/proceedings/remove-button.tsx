import { type ComponentProps, useState } from "react";
import { FormDialog } from "../compare/form-dialog.tsx";
import { useT } from "../language/language.ts";
import { ReportButton } from "../moderation/report-button.tsx";
import { TextArea } from "../ui/field.tsx";
import { AskButton } from "./ask-button.tsx";
import { useProceeding } from "./use-proceeding.ts";

interface RemoveButtonProps {
  name: string;
  /** The visitor made it and may still take it back. */
  mayWithdraw: boolean;
  /** What other visitors can report instead. */
  reportable?: ComponentProps<typeof ReportButton>;
  send(body: { reason?: string }): Promise<unknown>;
}

/** Authors withdraw their own work. Staff take down anyone's, with a reason that is made public. */
export function RemoveButton({ name, mayWithdraw, reportable, send }: RemoveButtonProps) {
  const t = useT();
  const { staff, isOpen } = useProceeding();
  const [reason, setReason] = useState("");
  if (!isOpen("remove")) return null;
  if (!mayWithdraw && !staff) return reportable && <ReportButton {...reportable} />;
  const way = mayWithdraw ? "withdraw" : "takeDown";
  return (
    <AskButton small variant="quiet" label={t(`removal.${way}`)}>
      {(close) => (
        <FormDialog
          title={t(`removal.${way}.title`, { name })}
          description={t(`removal.${way}.lead`)}
          action={t(`removal.${way}`)}
          send={() => send(mayWithdraw ? {} : { reason })}
          onClose={close}
        >
          {!mayWithdraw && (
            <TextArea
              required
              label={t("proceeding.reason")}
              value={reason}
              onChange={(e) => setReason(e.target.value)}
            />
          )}
        </FormDialog>
      )}
    </AskButton>
  );
}
