import { useNavigate } from "@tanstack/react-router";
import { Page } from "../app/page.tsx";
import { useT } from "../language/language.ts";
import { Form } from "../people/form.tsx";
import { TextField } from "../ui/field.tsx";

/** For someone who copies the code off the projector instead of scanning it. */
export function CodePage() {
  const t = useT();
  const navigate = useNavigate();
  // A whole link may be pasted here too.
  const open = (typed: string) => navigate({ to: `/join/${typed.replace(/^.*\/join\/|[^a-z\d]/gi, "")}` });
  return (
    <Page title={t("join.title")} lead={t("join.codeLead")} width="narrow">
      <Form submit={t("name.continue")} onSubmit={({ code }) => open(code)}>
        <TextField
          name="code"
          label={t("join.code")}
          required
          autoComplete="off"
          autoCapitalize="characters"
          spellCheck={false}
        />
      </Form>
    </Page>
  );
}
