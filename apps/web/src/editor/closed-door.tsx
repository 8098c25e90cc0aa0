import { Link } from "@tanstack/react-router";
import type { ReactNode } from "react";
import { Page } from "../app/page.tsx";
import { useT } from "../language/language.ts";
import { Button } from "../ui/button.tsx";
import { explain, Loading } from "../ui/feedback.tsx";

export function Opening({ note }: { note?: string }) {
  const t = useT();
  return (
    <main style={{ display: "grid", placeContent: "center", justifyItems: "center", height: "100dvh" }}>
      <Loading label={note ?? t("editor.opening")} />
      <Link to="/" className="button button-quiet">
        {t("shell.cancel")}
      </Link>
    </main>
  );
}

/** Why a plan cannot be shown, and the ways on. */
export function ClosedDoor({ error, children }: { error: unknown; children?: ReactNode }) {
  const t = useT();
  return (
    <Page title={t("editor.cannotOpen")} lead={explain(error, t)} width="narrow">
      {children}
      <p className="row">
        <Button variant="primary" onClick={() => location.reload()}>
          {t("shell.retry")}
        </Button>
        <Link to="/" className="button">
          {t("shell.goHome")}
        </Link>
      </p>
    </Page>
  );
}
