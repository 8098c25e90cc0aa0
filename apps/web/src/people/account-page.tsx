import { Navigate } from "@tanstack/react-router";
import type { Person } from "@wardroom/schema/routes/people";
import { useAction } from "../api/query.ts";
import { Page } from "../app/page.tsx";
import { useT } from "../language/language.ts";
import { Button } from "../ui/button.tsx";
import { Loading, Notice } from "../ui/feedback.tsx";
import { toast } from "../ui/toast.tsx";
import { signOut } from "./account-menu.tsx";
import { NameField, PasswordField } from "./fields.tsx";
import { Form } from "./form.tsx";
import { AccountForms } from "./sign-in-forms.tsx";
import { useMe } from "./use-me.ts";

export function AccountPage() {
  const t = useT();
  const me = useMe();
  if (me === null) return <Navigate to="/sign-in" search={{ next: "/account" }} replace />;
  if (!me) return <Loading />;
  const lead = me.email ? `${me.email} · ${t(`siteRole.${me.role}`)}` : t("account.guestLead");
  return (
    <Page title={t(me.email ? "account.title" : "account.guestTitle")} lead={lead} width="narrow">
      {me.blocked && <Notice tone="warn">{t("access.blocked")}</Notice>}
      {!me.email && (
        <section className="card stack">
          <h2>{t("account.keepWork")}</h2>
          <AccountForms first="signUp" onDone={() => toast(t("account.welcome"))} />
        </section>
      )}
      <Rename key={me.email} me={me} />
      {me.email ? <ChangePassword /> : <Leave />}
    </Page>
  );
}

function Rename({ me }: { me: Person }) {
  const t = useT();
  const rename = useAction("PATCH /api/me");
  return (
    <section className="card stack">
      <h2>{t("account.rename")}</h2>
      <Form
        action={rename}
        submit={t("shell.save")}
        onSubmit={({ name }) => rename.mutate({ body: { name } }, { onSuccess: () => toast(t("account.renamed")) })}
      >
        <NameField defaultValue={me.name} />
      </Form>
    </section>
  );
}

function ChangePassword() {
  const t = useT();
  const change = useAction("PUT /api/me/password");
  const submit = ({ current, password }: Record<string, string>, form: HTMLFormElement) =>
    change.mutate(
      { body: { current, password } },
      {
        onSuccess: () => {
          form.reset();
          toast(t("account.passwordChanged"));
        },
      },
    );
  return (
    <section className="card stack">
      <h2>{t("account.changePassword")}</h2>
      <Form action={change} submit={t("account.changePassword")} onSubmit={submit}>
        <PasswordField name="current" label={t("account.currentPassword")} />
        <PasswordField isNew label={t("account.newPassword")} />
      </Form>
    </section>
  );
}

/** For a guest on a shared computer. */
function Leave() {
  const t = useT();
  const leave = () => confirm(t("account.leaveWarning")) && signOut();
  return (
    <p>
      <Button variant="danger" onClick={leave}>
        {t("account.leave")}
      </Button>
    </p>
  );
}
