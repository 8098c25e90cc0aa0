import { LONGEST_REASON, LONGEST_TITLE } from "@wardroom/schema/limits";
import type { Revision } from "@wardroom/schema/revision";
import { call } from "../api/call.ts";
import { FormDialog } from "../compare/form-dialog.tsx";
import { useEditorFrame } from "../editor/editor-context.ts";
import { useT } from "../language/language.ts";
import { TextArea, TextField } from "../ui/field.tsx";
import { useDraft } from "../ui/use-draft.ts";

interface RevisionDialogProps {
  revision: Revision;
  onClose(): void;
  onDone?(): unknown;
}

export function SubmitDialog({ revision: { id, ...revision }, onClose, onDone }: RevisionDialogProps) {
  const t = useT();
  const [title, setTitle] = useDraft(`revision-title:${id}`, revision.title);
  const [reason, setReason] = useDraft(`revision-reason:${id}`, revision.reason);
  const { live } = useEditorFrame();
  const isNew = revision.status === "draft";
  async function send(): Promise<void> {
    await live.whenSaved();
    await call("POST /api/revisions/{id}/submit", { params: { id }, body: { title, reason } });
    await onDone?.();
    setTitle("");
    setReason("");
  }
  return (
    <FormDialog
      title={t(isNew ? "draft.submitTitle" : "draft.update")}
      description={t("draft.submitLead")}
      action={t(isNew ? "draft.submitShort" : "shell.save")}
      {...{ send, onClose }}
    >
      <TextField
        label={t("draft.title")}
        required
        maxLength={LONGEST_TITLE}
        value={title}
        onChange={(event) => setTitle(event.target.value)}
      />
      <TextArea
        label={t("draft.reason")}
        required
        rows={5}
        maxLength={LONGEST_REASON}
        value={reason}
        onChange={(event) => setReason(event.target.value)}
      />
    </FormDialog>
  );
}

export function DeclineDialog({ revision: { id }, onClose }: RevisionDialogProps) {
  const t = useT();
  const [reason, setReason] = useDraft(`decline:${id}`);
  async function send(): Promise<void> {
    await call("POST /api/revisions/{id}/decline", { params: { id }, body: { reason } });
    setReason("");
  }
  return (
    <FormDialog
      title={t("revision.declineTitle")}
      description={t("revision.declineLead")}
      action={t("revision.decline")}
      {...{ send, onClose }}
    >
      <TextArea
        label={t("draft.reason")}
        required
        maxLength={LONGEST_REASON}
        value={reason}
        onChange={(event) => setReason(event.target.value)}
      />
    </FormDialog>
  );
}

export function WithdrawDialog({ revision: { id, status }, onClose, onDone }: RevisionDialogProps) {
  const t = useT();
  const action = t(status === "draft" ? "draft.discard" : "revision.withdraw");
  return (
    <FormDialog
      title={action}
      description={t(status === "draft" ? "draft.discardLead" : "revision.withdrawLead")}
      action={action}
      send={() => call("POST /api/revisions/{id}/withdraw", { params: { id } }).then(onDone)}
      onClose={onClose}
    />
  );
}
