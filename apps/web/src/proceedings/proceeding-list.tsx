import "./proceedings.css";
import { Link } from "@tanstack/react-router";
import { PHASES } from "@wardroom/schema/proceeding/phases";
import type { ListedProceeding } from "@wardroom/schema/proceeding/proceeding";
import { isStaff } from "@wardroom/schema/roles";
import { Plus } from "lucide-react";
import { useApi } from "../api/query.ts";
import { useFormat, useT } from "../language/language.ts";
import { useMe } from "../people/use-me.ts";
import { Badge, Loaded } from "../ui/feedback.tsx";

export function PhaseBadges({ proceeding: { phase, schedule, example, adoptedId } }: { proceeding: ListedProceeding }) {
  const t = useT();
  const format = useFormat();
  return (
    <span className="row phase-badges">
      {example && <Badge tone="warn">{t("proceeding.example")}</Badge>}
      {phase === "closed" ? (
        <Badge tone={adoptedId ? "good" : "plain"}>{t(adoptedId ? "proceeding.decided" : "phase.closed")}</Badge>
      ) : (
        <Badge tone="info">
          {t("proceeding.until", { phase: t(`phase.${phase}`), date: format.date(schedule[phase]) })}
        </Badge>
      )}
    </span>
  );
}

/** A section of the home page. The public sees it only where there is a proceeding. */
export function ProceedingList() {
  const t = useT();
  const staff = isStaff(useMe());
  const query = useApi("GET /api/proceedings");
  if (!staff && !query.error && !query.data?.length) return null;
  return (
    <section className="stack">
      <div className="row row-between">
        <h2>{t("proceeding.list")}</h2>
        {staff && (
          <Link to="/proceedings/new" className="button">
            <Plus aria-hidden size={17} />
            {t("proceeding.open")}
          </Link>
        )}
      </div>
      <p className="muted">{t("proceeding.what")}</p>
      <Loaded query={query}>
        {(proceedings) => (
          <ul className="plain-list proceeding-cards">
            {proceedings.map((proceeding) => (
              <ProceedingCard key={proceeding.id} proceeding={proceeding} />
            ))}
          </ul>
        )}
      </Loaded>
    </section>
  );
}

function ProceedingCard({ proceeding }: { proceeding: ListedProceeding }) {
  const { id, name, description, phase } = proceeding;
  const reached = phase === "closed" ? PHASES.length : PHASES.indexOf(phase);
  return (
    <li className="card stack linked-card">
      <PhaseBadges proceeding={proceeding} />
      <h3>
        <Link to={`/proceedings/${id}`}>{name}</Link>
      </h3>
      {description && <p className="muted excerpt">{description}</p>}
      <div className="phase-track" aria-hidden>
        {PHASES.map((step, position) => (
          <span key={step} data-reached={position <= reached} />
        ))}
      </div>
    </li>
  );
}
