import { Link, useLocation } from "@tanstack/react-router";
import { useAction } from "../api/query.ts";
import { Page } from "../app/page.tsx";
import { useT } from "../language/language.ts";
import { Loading } from "../ui/feedback.tsx";
import { Form } from "./form.tsx";
import { AccountForms } from "./sign-in-forms.tsx";
import { useMe } from "./use-me.ts";

/** Where the link that the server prints at its first start leads. */
export function SetupPage() {
  const t = useT();
  const me = useMe();
  const code = useLocation({ select: ({ hash }) => hash });
  const claim = useAction("POST /api/first-organiser");
  const submit = () => claim.mutate({ body: { code } });
  if (me?.role === "organiser") {
    return (
      <Page title={t("setup.done")} lead={t("setup.doneLead")} width="narrow">
        <div className="row">
          <Link to="/" className="button button-primary">
            {t("shell.goHome")}
          </Link>
          <Link to="/people" className="button">
            {t("people.title")}
          </Link>
        </div>
      </Page>
    );
  }
  return (
    <Page title={t("setup.title")} lead={t("setup.lead")} width="narrow">
      {me === undefined && <Loading />}
      {me !== undefined && !me?.email && <AccountForms first="signUp" onDone={submit} />}
      {me?.email && <Form action={claim} submit={t("setup.claim", { name: me.name })} onSubmit={submit} />}
    </Page>
  );
}
