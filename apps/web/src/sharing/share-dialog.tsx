import "../people/people.css";
import "./sharing.css";
import { VISIBILITIES } from "@wardroom/schema/roles";
import type { Plan } from "@wardroom/schema/routes/plan";
import { useAction, useApi } from "../api/query.ts";
import { usePathParams } from "../app/address.ts";
import { useT } from "../language/language.ts";
import { ReportButton } from "../moderation/report-button.tsx";
import { Dialog, type DialogState } from "../ui/dialog.tsx";
import { ErrorNotice, Loaded, Notice } from "../ui/feedback.tsx";
import { Choice } from "../ui/field.tsx";
import { InviteLinks } from "./invite-links.tsx";
import { LinkBox } from "./link-box.tsx";
import { MemberList } from "./member-list.tsx";

/** Who can reach the plan on this page. Only owners can change anything. */
export function ShareDialog(state: DialogState) {
  const t = useT();
  const { id } = usePathParams();
  const plan = useApi("GET /api/plans/{id}", { params: { id } }, { enabled: state.open });
  return (
    <Dialog {...state} title={t("share.title")}>
      <Loaded query={plan}>
        {(plan) => (plan.role === "owner" && plan.kind !== "table" ? <Sharing plan={plan} /> : <Shared plan={plan} />)}
      </Loaded>
    </Dialog>
  );
}

function Sharing({ plan }: { plan: Plan }) {
  const t = useT();
  const change = useAction("PATCH /api/plans/{id}");
  const visibility = (change.isPending && change.variables.body?.visibility) || plan.visibility;
  return (
    <>
      <InviteLinks plan={plan} />
      <fieldset className="share-section stack stack-tight">
        <legend>{t("share.who")}</legend>
        {VISIBILITIES.map((choice) => (
          <Choice
            key={choice}
            type="radio"
            name="visibility"
            checked={choice === visibility}
            label={t(`visibility.${choice}`)}
            hint={t(`visibility.${choice}.hint`)}
            onChange={() => change.mutate({ params: { id: plan.id }, body: { visibility: choice } })}
          />
        ))}
        <ErrorNotice error={change.error} />
        {plan.hidden && <Notice tone="warn">{t("share.hidden")}</Notice>}
        {plan.visibility === "public" && <LinkBox label={t("share.publicLink")} path={`/plans/${plan.id}`} />}
      </fieldset>
      <section className="share-section stack stack-tight">
        <h3>{t("share.people")}</h3>
        <MemberList planId={plan.id} />
      </section>
    </>
  );
}

function Shared({ plan }: { plan: Plan }) {
  const t = useT();
  if (plan.kind === "table") return <p>{t("plans.tableFollowsRoom")}</p>;
  return (
    <>
      {plan.visibility === "public" && <LinkBox label={t("share.publicLink")} path={`/plans/${plan.id}`} />}
      <div className="row row-between">
        <p>{t("share.askOwner", { owner: plan.owner.name })}</p>
        <ReportButton kind="plan" id={plan.id} />
      </div>
    </>
  );
}
