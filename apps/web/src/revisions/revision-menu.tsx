import { useNavigate } from "@tanstack/react-router";
import type { Revision } from "@wardroom/schema/revision";
import { Ban, CopyPlus, Ellipsis, PencilLine, TextCursorInput, Undo2 } from "lucide-react";
import { useState } from "react";
import { useEditorFrame } from "../editor/editor-context.ts";
import { useT } from "../language/language.ts";
import { useMe } from "../people/use-me.ts";
import { IconButton } from "../ui/button.tsx";
import { explain } from "../ui/feedback.tsx";
import { Menu, MenuItem } from "../ui/menu.tsx";
import { toast } from "../ui/toast.tsx";
import { DeclineDialog, SubmitDialog, WithdrawDialog } from "./revision-dialogs.tsx";
import { useMayPropose, useOpenDraft } from "./use-proposing.ts";

export function RevisionMenu({ revision }: { revision: Revision }) {
  const t = useT();
  const { plan } = useEditorFrame();
  const navigate = useNavigate();
  const draft = useOpenDraft({ revisionId: revision.id });
  const [dialog, setDialog] = useState<"submit" | "decline" | "withdraw">();
  const isMine = useMe()?.id === revision.author.id;
  const isOpen = revision.status === "open";
  const mayCopy =
    useMayPropose() && plan.kind !== "draft" && revision.status !== "running" && revision.moves.length > 0;
  const copy = () => draft.mutate(undefined, { onError: (error) => toast(explain(error, t), "bad") });
  const props = { revision, onClose: () => setDialog(undefined) };

  const items = [
    isMine &&
      isOpen &&
      (revision.draftId
        ? { icon: PencilLine, label: t("revision.edit"), act: () => navigate({ to: `/plans/${revision.draftId}` }) }
        : { icon: TextCursorInput, label: t("revision.editWords"), act: () => setDialog("submit") }),
    mayCopy && { icon: CopyPlus, label: t("revision.copy"), act: copy },
    isMine && isOpen && { icon: Undo2, label: t("revision.withdraw"), act: () => setDialog("withdraw") },
    plan.mayEdit && isOpen && { icon: Ban, label: t("revision.decline"), act: () => setDialog("decline") },
  ].filter((item) => item !== false);
  if (items.length === 0) return null;
  return (
    <>
      <Menu trigger={<IconButton small icon={Ellipsis} label={t("revision.more")} busy={draft.isPending} />}>
        {items.map(({ icon, label, act }) => (
          <MenuItem key={label} icon={icon} onSelect={act}>
            {label}
          </MenuItem>
        ))}
      </Menu>
      {dialog === "submit" && <SubmitDialog {...props} />}
      {dialog === "decline" && <DeclineDialog {...props} />}
      {dialog === "withdraw" && <WithdrawDialog {...props} />}
    </>
  );
}
