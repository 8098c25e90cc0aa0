import { message } from "@wardroom/schema/messages/message";
import { figuresOf, headlineMeasures } from "@wardroom/schema/proceeding/figures";
import type { Score } from "@wardroom/schema/score";
import { Check, TriangleAlert } from "lucide-react";
import { type ReactNode, useState } from "react";
import { MeasureName } from "../districts/measure-name.tsx";
import { useEditorFrame } from "../editor/editor-context.ts";
import { useFormat, useT } from "../language/language.ts";
import { Notice } from "../ui/feedback.tsx";
import { Select } from "../ui/field.tsx";
import { districtFigures, type Figure, planFigure } from "./figures.ts";
import { Sentences } from "./sentences.tsx";
import type { Comparison } from "./use-comparison.ts";

const MOST_FLAWS_TOLD = 5;

export function ScoreChanges({ comparison }: { comparison: Comparison }) {
  const t = useT();
  const { region } = useEditorFrame();
  const { scoreBefore, scoreAfter } = comparison;
  const isShare = region.attributes.map(({ shareOf }) => shareOf !== null);
  const [before, after] = [figuresOf(scoreBefore, isShare), figuresOf(scoreAfter, isShare)];
  const main = headlineMeasures({ ...before, ...after });
  const others = Object.keys({ ...before, ...after }).filter((measure) => !main.includes(measure));
  const rows = (measures: string[]) =>
    measures.map((measure) => (
      <Row key={measure} figure={planFigure(measure, t)} was={before[measure] ?? null} is={after[measure] ?? null} />
    ));
  return (
    <section className="stack stack-tight">
      <ChangeTable heading={t("compare.scores")}>{rows(main)}</ChangeTable>
      <Flaws score={scoreAfter} />
      <details>
        <summary>{t("compare.byDistrict")}</summary>
        <DistrictChanges comparison={comparison} />
      </details>
      <details>
        <summary>{t("compare.moreScores")}</summary>
        <ChangeTable heading={t("compare.scores")}>{rows(others)}</ChangeTable>
      </details>
    </section>
  );
}

function Flaws({ score: { problems } }: { score: Score }) {
  const t = useT();
  if (problems.length === 0) return null;
  const told = problems.slice(0, MOST_FLAWS_TOLD).map((flaw) => flaw.message);
  const more = problems.length - told.length;
  return (
    <Notice tone="warn">
      <strong>{t("compare.flawsAfter", { count: problems.length })}</strong>
      <Sentences messages={more > 0 ? [...told, message("compare.moreFlaws", { count: more })] : told} />
    </Notice>
  );
}

function DistrictChanges({ comparison: { moves, scoreBefore, scoreAfter } }: { comparison: Comparison }) {
  const t = useT();
  const figures = districtFigures(useEditorFrame().region, t);
  const [chosen, choose] = useState(0);
  const touched = new Set(moves.flatMap(({ from, to }) => [from, to]));
  return (
    <div className="stack stack-tight">
      <Select label={t("compare.figure")} hideLabel value={chosen} onChange={(e) => choose(Number(e.target.value))}>
        {figures.map(({ name }, position) => (
          <option key={name} value={position}>
            {name}
          </option>
        ))}
      </Select>
      <ChangeTable heading={t("compare.touched")}>
        {scoreAfter.districts
          .filter(({ district }) => touched.has(district))
          .map((after) => (
            <Row
              key={after.district}
              figure={{ ...figures[chosen], name: t("compare.district", { district: after.district }) }}
              was={figures[chosen].of(scoreBefore.districts[after.district - 1])}
              is={figures[chosen].of(after)}
            />
          ))}
      </ChangeTable>
    </div>
  );
}

function ChangeTable({ heading, children }: { heading: string; children: ReactNode }) {
  const t = useT();
  return (
    <table className="table change-table">
      <thead>
        <tr>
          <th scope="col">{heading}</th>
          {(["before", "after", "change"] as const).map((column) => (
            <th key={column} scope="col" className="figure">
              {t(`compare.${column}`)}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>{children}</tbody>
    </table>
  );
}

function Row({ figure, was, is }: { figure: Figure; was: number | null; is: number | null }) {
  const format = useFormat();
  if (was === null && is === null) return null;
  const show = figure.percent ? format.percent : format.number;
  return (
    <tr>
      <th scope="row">{figure.measure ? <MeasureName measure={figure.measure} /> : figure.name}</th>
      <td className="figure muted">{show(was, figure.digits)}</td>
      <td className="figure">{show(is, figure.digits)}</td>
      <td className="figure">{was !== null && is !== null && <Difference figure={figure} by={is - was} />}</td>
    </tr>
  );
}

function Difference({ figure: { digits = 0, percent, better }, by }: { figure: Figure; by: number }) {
  const t = useT();
  const format = useFormat();
  const visible = Math.abs(by) * (percent ? 100 : 1) >= 0.5 * 10 ** -digits;
  if (!visible) return <span className="muted">{t("compare.same")}</span>;
  const text = (percent ? format.signedPercent : format.signed)(by, digits);
  if (!better) return text;
  const verdict = by > 0 === (better === "higher") ? "better" : "worse";
  const Icon = verdict === "better" ? Check : TriangleAlert;
  return (
    <span className={`difference difference-${verdict}`}>
      {text}
      <Icon size={13} role="img" aria-label={t(`compare.${verdict}`)} />
    </span>
  );
}
