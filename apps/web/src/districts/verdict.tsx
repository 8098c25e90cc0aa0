import type { Flaw } from "@wardroom/schema/score";
import { CircleCheck, CircleDashed, TriangleAlert } from "lucide-react";
import { useEditor } from "../editor/editor-context.ts";
import { useIsNarrow } from "../editor/use-is-narrow.ts";
import { useT } from "../language/language.ts";
import { districtName, Swatch } from "../map/district-name.tsx";
import { Distance } from "./balance.tsx";

/** Land not yet assigned and districts not yet started are work to do, not faults. */
export const isUnfinished = ({ kind }: Flaw): boolean => kind === "unassigned" || kind === "empty";

const ICONS = {
  valid: <CircleCheck aria-hidden size={17} />,
  unfinished: <CircleDashed aria-hidden size={17} />,
  invalid: <TriangleAlert aria-hidden size={17} />,
};

/** The plan in one line. It is all that a phone's lowered sheet shows, so there it also follows the brush. */
export function Verdict({ painting }: { painting?: number }) {
  const t = useT();
  const { book, score, drawn } = useEditor();
  const state = score.valid ? "valid" : score.problems.some(isUnfinished) ? "unfinished" : "invalid";
  const words = t("verdict.state", { state, count: score.problems.length });
  const own = !useIsNarrow() || painting === undefined ? undefined : score.districts[painting - 1];
  return (
    <div className="verdict">
      <p role="status" data-state={state}>
        {ICONS[state]}
        {score.valid ? (
          words
        ) : (
          <button type="button" onClick={() => document.querySelector<HTMLElement>(".problems")?.focus()}>
            {words}
          </button>
        )}
      </p>
      {own && (
        <p className="verdict-district">
          <Swatch district={own.district} labels={drawn.labels} />
          <span className="visually-hidden">{districtName(t, own.district, drawn.labels)}</span>
          {own.units === 0 ? t("district.notStarted") : <Distance book={book} population={own.population} />}
        </p>
      )}
      <p className="verdict-target muted">{t("verdict.target", { people: book.ideal, tolerance: book.tolerance })}</p>
    </div>
  );
}
