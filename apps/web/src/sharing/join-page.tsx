import { Link, useNavigate } from "@tanstack/react-router";
import { useEffect } from "react";
import { useAction, useApi } from "../api/query.ts";
import { usePathParams } from "../app/address.ts";
import { Page } from "../app/page.tsx";
import { useT } from "../language/language.ts";
import { NameForm } from "../people/sign-in-forms.tsx";
import { useMe } from "../people/use-me.ts";
import { Button } from "../ui/button.tsx";
import { ErrorNotice, Loading } from "../ui/feedback.tsx";

/** Where an invite link leads. Someone who has a name goes straight on to the plan. */
export function JoinPage() {
  const t = useT();
  const me = useMe();
  const navigate = useNavigate();
  const { code } = usePathParams();
  const invite = useApi("GET /api/invites/{code}", { params: { code } });
  const { mutate: accept, data: joined, error: refusal } = useAction("POST /api/invites/{code}/accept");
  const myId = me?.id;

  useEffect(() => {
    if (myId) accept({ params: { code } });
  }, [myId, code, accept]);
  useEffect(() => {
    if (joined) navigate({ to: `/plans/${joined.planId}`, replace: true });
  }, [joined, navigate]);

  const error = joined ? null : (refusal ?? invite.error);
  if (error) {
    return (
      <Page title={t("join.failed")} width="narrow">
        <ErrorNotice error={error} />
        <div className="row">
          <Button onClick={() => location.reload()}>{t("shell.retry")}</Button>
          <Link to="/join" className="button">
            {t("join.typeCode")}
          </Link>
        </div>
      </Page>
    );
  }
  const { planName, ownerName = "", role = "" } = invite.data ?? {};
  return (
    <Page
      kicker={planName && t("join.kicker")}
      title={planName ?? t("join.title")}
      lead={planName && t("join.lead", { ownerName, role })}
      width="narrow"
    >
      {planName && me === null ? <NameForm submit={t("join.submit")} /> : <Loading />}
    </Page>
  );
}
