import {
  figuresOf,
  figureWords,
  headlineMeasures,
  measureName,
  parseMeasure,
} from "@wardroom/schema/proceeding/figures";
import { memo, useState } from "react";
import { useEditor, useEditorFrame } from "../editor/editor-context.ts";
import { useT } from "../language/language.ts";
import { Button } from "../ui/button.tsx";
import { MeasureName } from "./measure-name.tsx";
import { countedBy } from "./stops.ts";
import { showStop } from "./tour-bar.tsx";

/** The plan's own scores, each with its formula a tap away. */
export function PlanScores() {
  const t = useT();
  const { region, score } = useEditor();
  const [showsAll, setShowsAll] = useState(false);
  const figures = figuresOf(
    score,
    region.attributes.map(({ shareOf }) => shareOf !== null),
  );
  const first = [...headlineMeasures(figures), ...Object.keys(score.crossings).map((name) => `crossings:${name}`)];
  const measures = showsAll ? [...new Set([...first, ...Object.keys(figures)])] : first;
  return (
    <section>
      <h2 className="panel-heading">{t("scores.title")}</h2>
      <dl className="plan-scores">
        {measures.map((measure) => (
          <div key={measure}>
            <dt>
              <MeasureName measure={measure} />
            </dt>
            <Figure measure={measure} value={figures[measure]} />
          </div>
        ))}
      </dl>
      <Button small aria-expanded={showsAll} onClick={() => setShowsAll(!showsAll)}>
        {t(showsAll ? "scores.fewer" : "scores.all")}
      </Button>
    </section>
  );
}

const Figure = memo(({ measure, value }: { measure: string; value: number }) => {
  const t = useT();
  const frame = useEditorFrame();
  const words = t(figureWords(measure, value));
  const hasPlaces = value > 0 && ["splits", "pieces", "crossings"].includes(parseMeasure(measure).kind);
  if (!hasPlaces) return <dd>{words}</dd>;
  const title = measureName(measure);
  const show = () =>
    showStop(frame, { title, stops: countedBy(frame.book, frame.live.state.assignment, measure), at: 0 });
  return (
    <dd>
      <button
        type="button"
        className="link-button"
        aria-label={t("scores.show", { words, name: t(title) })}
        onClick={show}
      >
        {words}
      </button>
    </dd>
  );
});
