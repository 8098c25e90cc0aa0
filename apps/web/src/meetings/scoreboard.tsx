import { scorePlan } from "@wardroom/engine/measures/scorer";
import { CircleAlert, CircleCheck } from "lucide-react";
import { useMemo } from "react";
import { useDesk, useEditor } from "../editor/editor-context.ts";
import { useFormat, useT } from "../language/language.ts";
import { districtName, Swatch } from "../map/district-name.tsx";
import { withinRules } from "./within-rules.ts";

/** The figures of the map on the wall, few and large enough to read from the back of a room. */
export function Scoreboard() {
  const t = useT();
  const format = useFormat();
  const { region, book, drawn, score: liveScore } = useEditor();
  const shown = useDesk(({ view }) => view?.assignment);
  const score = useMemo(() => shown && scorePlan(book, withinRules(book, shown)), [book, shown]) ?? liveScore;
  const unbalanced = new Set(
    score.problems.filter(({ kind }) => kind === "population").map(({ district }) => district),
  );
  const [level] = region.levels;
  const figures = [
    [t("projector.gap"), format.number(score.spread)],
    [t("projector.compactness"), format.number(score.schwartzberg, 3)],
    ...(level ? [[t("projector.splits", { level: level.name }), format.number(score.splits[level.name]?.split)]] : []),
  ];
  const Mark = score.valid ? CircleCheck : CircleAlert;
  return (
    <>
      <p className={`projector-verdict ${score.valid ? "tone-good" : "tone-warn"}`}>
        <Mark aria-hidden size="1.2em" />
        <span>
          {score.valid ? t("tables.problems", { count: 0 }) : t(score.problems[0].message)}
          {score.problems.length > 1 && ` ${t("projector.moreProblems", { count: score.problems.length - 1 })}`}
        </span>
      </p>
      <dl className="projector-figures">
        {figures.map(([name, figure]) => (
          <div key={name}>
            <dt className="muted">{name}</dt>
            <dd>{figure}</dd>
          </div>
        ))}
      </dl>
      <section className="projector-districts" aria-labelledby="from-target">
        <h2 id="from-target" className="muted">
          {t("projector.fromTarget", { target: format.number(book.ideal) })}
        </h2>
        <ul className="plain-list">
          {score.districts.map(({ district, deviation, units }) => (
            <li key={district} data-unbalanced={unbalanced.has(district) || undefined}>
              <Swatch district={district} labels={drawn.labels} />
              <span className="visually-hidden">{districtName(t, district, drawn.labels)}</span>
              {units > 0 ? format.signed(deviation) : "–"}
              {unbalanced.has(district) && (
                <CircleAlert size="0.9em" role="img" aria-label={t("projector.unbalanced")} />
              )}
            </li>
          ))}
        </ul>
      </section>
    </>
  );
}
