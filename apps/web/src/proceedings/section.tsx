import { type Act, OPEN_IN, PHASES } from "@wardroom/schema/proceeding/phases";
import type { ReactNode } from "react";
import { Discussion } from "../comments/discussion.tsx";
import { useFormat, useT } from "../language/language.ts";
import { useProceeding } from "./use-proceeding.ts";

interface SectionHeadProps {
  title: string;
  lead: ReactNode;
  /** Says when this can be done. */
  act?: Act;
  /** Buttons. */
  children?: ReactNode;
}

export function SectionHead({ title, lead, act, children }: SectionHeadProps) {
  return (
    <div className="section-head">
      <div className="stack stack-tight">
        <h2>{title}</h2>
        <p className="muted">
          {lead} {act && <Window act={act} />}
        </p>
      </div>
      <div className="row">{children}</div>
    </div>
  );
}

export function Window({ act }: { act: Act }) {
  const t = useT();
  const format = useFormat();
  const { proceeding, isOpen } = useProceeding();
  const { schedule } = proceeding;
  const phases = OPEN_IN[act];
  const opens = schedule[PHASES[PHASES.indexOf(phases[0]) - 1]];
  const closes = format.dateTime(schedule[phases[phases.length - 1]]);
  if (isOpen(act)) return <strong>{t("window.open", { at: closes })}</strong>;
  const isAhead = proceeding.phase !== "closed" && PHASES.indexOf(proceeding.phase) < PHASES.indexOf(phases[0]);
  return (
    <strong>{isAhead ? t("window.opens", { at: format.dateTime(opens) }) : t("window.closed", { at: closes })}</strong>
  );
}

type CommentsProps = Pick<Parameters<typeof Discussion>[0], "anchor" | "label"> & { title?: string };

export function Comments({ title, ...subject }: CommentsProps) {
  const t = useT();
  const { id, phase } = useProceeding().proceeding;
  return (
    <section className="stack proceeding-comments">
      <h3>{title ?? t("proceeding.comments")}</h3>
      <Discussion scope={{ proceedingId: id }} closed={phase === "closed"} {...subject} />
    </section>
  );
}
