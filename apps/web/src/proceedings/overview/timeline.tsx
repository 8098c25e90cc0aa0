import { Link } from "@tanstack/react-router";
import { type OpenPhase, PHASES } from "@wardroom/schema/proceeding/phases";
import { Check } from "lucide-react";
import { useFormat, useT } from "../../language/language.ts";
import { Badge } from "../../ui/feedback.tsx";
import { useProceeding } from "../use-proceeding.ts";

const DOORS = {
  rules: ["rules", "communities"],
  pool: ["pool"],
  plans: ["plans", "contest"],
  finalists: ["finalists"],
  vote: ["vote"],
} as const satisfies Record<OpenPhase, string[]>;

export function Timeline() {
  const t = useT();
  const format = useFormat();
  const { proceeding, path } = useProceeding();
  const { phase: now, schedule, contest } = proceeding;
  const reached = now === "closed" ? PHASES.length : PHASES.indexOf(now);
  return (
    <ol className="plain-list timeline">
      {PHASES.map((phase, position) => {
        const state = position < reached ? "past" : position === reached ? "now" : "ahead";
        const doors = DOORS[phase].filter((door) => state !== "ahead" && (door !== "contest" || contest));
        const dates = {
          from: format.date(schedule[PHASES[position - 1]] ?? proceeding.createdAt),
          to: format.dateTime(schedule[phase]),
        };
        return (
          <li key={phase} data-state={state} aria-current={state === "now" ? "step" : undefined}>
            <span className="timeline-mark" aria-hidden>
              {state === "past" ? <Check size={16} /> : position + 1}
            </span>
            <div className="stack stack-tight">
              <div className="row">
                <h3>{t(`phase.${phase}`)}</h3>
                {state === "now" && <Badge tone="info">{t("timeline.here")}</Badge>}
                <span className="small muted">{t(`timeline.${state}`, dates)}</span>
              </div>
              <p>{t(`phase.${phase}.about`)}</p>
              <div className="row timeline-doors">
                {doors.map((door, order) => (
                  <Link
                    key={door}
                    to={`${path}/${door}`}
                    className={state === "now" ? `button ${order === 0 ? "button-primary" : ""}` : undefined}
                  >
                    {t(`timeline.go.${door}`)}
                  </Link>
                ))}
              </div>
            </div>
          </li>
        );
      })}
    </ol>
  );
}
