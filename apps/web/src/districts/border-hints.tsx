import type { BorderHint } from "@wardroom/engine/suggest/border-hints";
import { ArrowRight } from "lucide-react";
import { memo, useMemo } from "react";
import { useDrawn, useDrawnSlowly, useEditorFrame } from "../editor/editor-context.ts";
import { useBackground } from "../editor/figures/use-background.ts";
import { useT } from "../language/language.ts";
import { Swatch } from "../map/district-name.tsx";
import { groupsOf, unitName } from "../map/unit-facts.tsx";
import { Button } from "../ui/button.tsx";
import { showStop } from "./tour-bar.tsx";

/** Hints that changed at every brush move could not be read. */
const RETHINK_MS = 600;

/** The few best single moves on the border of the district in hand. */
export function BorderHints({ district }: { district: number }) {
  const { book } = useEditorFrame();
  const { assignment, locked, closed } = useDrawnSlowly(RETHINK_MS);
  const question = useMemo(() => ({ assignment, locked, closed, district }), [assignment, locked, closed, district]);
  const { latest } = useBackground(book, "hints", question);
  return latest && latest.answer.length > 0 && <HintList district={latest.question.district} hints={latest.answer} />;
}

const HintList = memo(({ district, hints }: { district: number; hints: BorderHint[] }) => {
  const t = useT();
  const frame = useEditorFrame();
  const { region, live, desk } = frame;
  const labels = useDrawn((drawn) => drawn.labels);

  function take({ unit, from, to }: BorderHint) {
    desk.setState({ tour: null });
    // The hint may be a moment behind the plan.
    const stillHolds = live.state.assignment[unit] === from && live.state.canMove(unit, to);
    if (stillHolds) live.edit([{ kind: "assign", district: to, units: [unit] }]);
  }

  return (
    <section>
      <h2 className="panel-heading">{t("hints.title", { district })}</h2>
      <ul className="plain-list border-hints">
        {hints.map((hint) => {
          const { unit, from, to, people, reason } = hint;
          const name = unitName(region, unit);
          const title = { key: "hints.move", values: { name, to } } as const;
          const stops = [{ name: groupsOf(region, unit)[0], units: [unit] }];
          return (
            <li key={unit} data-unit={unit} data-to={to}>
              <Swatch district={from} labels={labels} />
              <ArrowRight aria-hidden size={13} />
              <Swatch district={to} labels={labels} />
              <button type="button" onClick={() => showStop(frame, { title, stops, at: 0 })}>
                <span className="link-button">{name}</span>
                <span className="muted">{t("hints.why", { people, reason })}</span>
              </button>
              <Button small aria-label={t(title)} onClick={() => take(hint)}>
                {t("hints.take")}
              </Button>
            </li>
          );
        })}
      </ul>
    </section>
  );
});
