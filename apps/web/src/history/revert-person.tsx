import { Undo2 } from "lucide-react";
import { useState } from "react";
import { call } from "../api/call.ts";
import { FormDialog } from "../compare/form-dialog.tsx";
import { useEditorFrame } from "../editor/editor-context.ts";
import { useT } from "../language/language.ts";
import { Button } from "../ui/button.tsx";
import { toast } from "../ui/toast.tsx";
import { useNameOf } from "./use-history.ts";

export function RevertPerson({ personId }: { personId: string }) {
  const t = useT();
  const { plan, live } = useEditorFrame();
  const name = useNameOf()(personId);
  const [asking, setAsking] = useState(false);

  async function send(): Promise<void> {
    await live.whenSaved();
    const { moved } = await call("POST /api/plans/{id}/people/{personId}/revert", {
      params: { id: plan.id, personId },
    });
    toast(t("history.personReverted", { name, moved }));
  }

  return (
    <>
      <Button small variant="danger" icon={Undo2} onClick={() => setAsking(true)}>
        {t("history.revertPerson", { name })}
      </Button>
      {asking && (
        <FormDialog
          title={t("history.revertPerson", { name })}
          description={t("history.revertPersonLead")}
          action={t("merge.revert")}
          send={send}
          onClose={() => setAsking(false)}
        />
      )}
    </>
  );
}
