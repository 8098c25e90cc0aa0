import { Link } from "@tanstack/react-router";
import { useT } from "../language/language.ts";
import { Button } from "../ui/button.tsx";
import { Page } from "./page.tsx";

export function MissingPage() {
  const t = useT();
  return (
    <Page title={t("shell.missing.title")} lead={t("shell.missing.lead")} width="narrow">
      <p>
        <Link to="/">{t("shell.goHome")}</Link>
      </p>
    </Page>
  );
}

export function CrashPage() {
  const t = useT();
  return (
    <Page title={t("shell.crash.title")} lead={t("shell.crash.lead")} width="narrow">
      <p>
        <Button variant="primary" onClick={() => location.reload()}>
          {t("shell.reload")}
        </Button>
      </p>
    </Page>
  );
}
