import { LONGEST_PLAN_NAME } from "@wardroom/schema/limits";
import { useAction } from "../api/query.ts";
import { useT } from "../language/language.ts";
import { Form } from "../people/form.tsx";
import { Dialog, type DialogState } from "../ui/dialog.tsx";
import { TextField } from "../ui/field.tsx";

export function RenameDialog({ plan, ...state }: DialogState & { plan: { id: string; name: string } }) {
  const t = useT();
  const rename = useAction("PATCH /api/plans/{id}");
  const submit = ({ name }: Record<string, string>) =>
    rename.mutate({ params: { id: plan.id }, body: { name } }, { onSuccess: () => state.onOpenChange(false) });
  return (
    <Dialog {...state} title={t("home.rename")}>
      <Form action={rename} submit={t("shell.save")} onSubmit={submit}>
        <TextField
          name="name"
          label={t("home.planNameLabel")}
          defaultValue={plan.name}
          required
          maxLength={LONGEST_PLAN_NAME}
        />
      </Form>
    </Dialog>
  );
}
