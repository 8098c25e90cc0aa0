import { useLocation, useNavigate } from "@tanstack/react-router";
import { useAction } from "../api/query.ts";
import { Page } from "../app/page.tsx";
import { useT } from "../language/language.ts";
import { toast } from "../ui/toast.tsx";
import { PasswordField } from "./fields.tsx";
import { Form } from "./form.tsx";

export function ResetPage() {
  const t = useT();
  const navigate = useNavigate();
  const code = useLocation({ select: ({ hash }) => hash });
  const reset = useAction("POST /api/password-resets");
  const onSuccess = () => {
    toast(t("account.passwordChanged"));
    navigate({ to: "/", replace: true });
  };
  return (
    <Page title={t("reset.title")} width="narrow">
      <Form
        action={reset}
        submit={t("reset.submit")}
        onSubmit={({ password }) => reset.mutate({ body: { code, password } }, { onSuccess })}
      >
        <PasswordField isNew label={t("account.newPassword")} />
      </Form>
    </Page>
  );
}
