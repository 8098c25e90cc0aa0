import "./overview.css";
import { Link } from "@tanstack/react-router";
import { packAssignment } from "@wardroom/schema/plan/assignment";
import { headlineMeasures } from "@wardroom/schema/proceeding/figures";
import { Download, FileText } from "lucide-react";
import { useMemo } from "react";
import { urlOf } from "../../api/call.ts";
import { FollowButton } from "../../comments/follow-button.tsx";
import { useLanguage, useT } from "../../language/language.ts";
import { Notice } from "../../ui/feedback.tsx";
import { FigureList, ValidBadge } from "../figures.tsx";
import { PlanPicture } from "../plan-picture.tsx";
import { ProceedingPage } from "../proceeding-page.tsx";
import { useEntries, usePlanInForce, useProceeding } from "../use-proceeding.ts";
import { NoticeLog } from "./notice-log.tsx";
import { StaffControls } from "./staff-controls.tsx";
import { Timeline } from "./timeline.tsx";

export function OverviewPage() {
  return (
    <ProceedingPage section="overview">
      <Overview />
    </ProceedingPage>
  );
}

function Overview() {
  const t = useT();
  const { proceeding, staff } = useProceeding();
  return (
    <div className="with-aside">
      <div className="stack roomy">
        {proceeding.description && <p className="typed standfirst">{proceeding.description}</p>}
        {proceeding.phase === "closed" && !proceeding.adoptedId && <Notice tone="warn">{t("vote.undecided")}</Notice>}
        <div className="row row-between">
          <h2>{t("overview.steps")}</h2>
          {proceeding.phase !== "closed" && <FollowButton scope={{ proceedingId: proceeding.id }} />}
        </div>
        <Timeline />
        {staff && proceeding.phase !== "closed" && <StaffControls phase={proceeding.phase} />}
      </div>
      <div className="stack roomy">
        <LeadingPlan />
        <RecordLinks />
        <section className="stack ruled">
          <h2>{t("overview.log")}</h2>
          <NoticeLog notices={proceeding.notices} />
        </section>
      </div>
    </div>
  );
}

/** The adopted plan, or until there is one, the plan in force. */
function LeadingPlan() {
  const t = useT();
  const { proceeding, path } = useProceeding();
  const adopted = useEntries().data?.find(({ id }) => id === proceeding.adoptedId);
  const current = usePlanInForce();
  const packed = useMemo(() => current && packAssignment(current), [current]);
  const plan = proceeding.adoptedId ? adopted : proceeding.inForce;
  if (!plan) return null;
  return (
    <section className="stack">
      <div>
        <p className="kicker">{t(adopted ? "entry.adopted" : "proceeding.inForce")}</p>
        <div className="row row-between">
          <h2>{adopted ? <Link to={`${path}/plans/${adopted.id}`}>{plan.name}</Link> : plan.name}</h2>
          <ValidBadge valid={plan.valid} />
        </div>
      </div>
      <PlanPicture
        detailed
        assignment={adopted?.shown?.assignment ?? packed}
        title={t("entry.map", { name: plan.name })}
      />
      <FigureList figures={plan.figures} measures={headlineMeasures(plan.figures)} />
    </section>
  );
}

function RecordLinks() {
  const t = useT();
  const address = { params: useProceeding().params, query: { language: useLanguage() } };
  return (
    <section className="stack ruled">
      <h2>{t("publicRecord.title")}</h2>
      <p className="muted">{t("publicRecord.lead")}</p>
      <div className="row">
        <a className="button" href={urlOf("GET /api/proceedings/{id}/report.html", address)}>
          <FileText aria-hidden size={17} />
          {t("publicRecord.read")}
        </a>
        <a className="button" download href={urlOf("GET /api/proceedings/{id}/record.zip", address)}>
          <Download aria-hidden size={17} />
          {t("publicRecord.download")}
        </a>
      </div>
    </section>
  );
}
