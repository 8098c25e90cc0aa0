import type { Member } from "@wardroom/schema/routes/plan";
import { useAction } from "../api/query.ts";
import { useT } from "../language/language.ts";
import { Form } from "../people/form.tsx";
import { Button } from "../ui/button.tsx";
import { Dialog } from "../ui/dialog.tsx";
import { Choice } from "../ui/field.tsx";
import { toast } from "../ui/toast.tsx";

export function RemoveDialog({ planId, member, onClose }: { planId: string; member: Member; onClose(): void }) {
  const t = useT();
  const remove = useAction("DELETE /api/plans/{id}/members/{personId}");
  const { name } = member;
  const submit = ({ revert }: Record<string, string>) =>
    remove.mutate(
      { params: { id: planId, personId: member.id }, query: { revert: revert ? "true" : undefined } },
      {
        onSuccess: ({ moved }) => {
          toast(t("remove.done", { name, moved }));
          onClose();
        },
      },
    );
  return (
    <Dialog open onOpenChange={onClose} title={t("remove.title", { name })} description={t("remove.lead")}>
      <Form
        danger
        action={remove}
        submit={t("remove.confirm")}
        onSubmit={submit}
        aside={<Button onClick={onClose}>{t("shell.cancel")}</Button>}
      >
        <Choice name="revert" label={t("remove.revert")} hint={t("remove.revertHint")} />
      </Form>
    </Dialog>
  );
}
