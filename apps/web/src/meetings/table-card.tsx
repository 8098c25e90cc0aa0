import type { Score } from "@wardroom/schema/score";
import type { ReactNode } from "react";
import { useEditorFrame } from "../editor/editor-context.ts";
import { useFormat, useT } from "../language/language.ts";
import { StillMap } from "../map/still-map.tsx";
import { Badge } from "../ui/feedback.tsx";
import type { ScoredTable } from "./use-splits.ts";

export function Validity({ score }: { score: Score }) {
  const t = useT();
  return <Badge tone={score.valid ? "good" : "warn"}>{t("tables.problems", { count: score.problems.length })}</Badge>;
}

export function TableCard({
  table: { name, assignment, score },
  children,
}: {
  table: ScoredTable;
  children?: ReactNode;
}) {
  const t = useT();
  const format = useFormat();
  const { region, shapes } = useEditorFrame();
  return (
    <li className="card table-card">
      <div className="row row-between">
        <h2>{name}</h2>
        <Validity score={score} />
      </div>
      <StillMap
        region={region}
        shapes={shapes}
        assignment={assignment}
        size={420}
        title={t("map.label", { region: name })}
      />
      <dl className="table-figures">
        <dt className="muted">{t("projector.gap")}</dt>
        <dd>{format.number(score.spread)}</dd>
        <dt className="muted">{t("projector.compactness")}</dt>
        <dd>{format.number(score.schwartzberg, 3)}</dd>
      </dl>
      {children}
    </li>
  );
}
