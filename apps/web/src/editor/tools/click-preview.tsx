import { populationOf } from "@wardroom/engine/region/region";
import { Distance } from "../../districts/balance.tsx";
import { useFormat, useT } from "../../language/language.ts";
import { Swatch } from "../../map/district-name.tsx";
import type { ToolSettings } from "../desk.ts";
import { useEditor } from "../editor-context.ts";
import { UnitTooltip } from "../unit-tooltip.tsx";
import { byDistrict, changedBy, paintOf } from "./edits.ts";

const MOST_ROWS = 4;

/** What a click here would do to each district's population. */
export function ClickPreview({ unit, aimed, settings }: { unit: number; aimed: number[]; settings: ToolSettings }) {
  const t = useT();
  const format = useFormat();
  const { region, book, live, drawn, score } = useEditor();
  const moving = settings.tool === "lock" ? [] : changedBy(live.state, settings, aimed);
  if (moving.length === 0) return <UnitTooltip unit={unit} />;
  const people = populationOf(region, moving);
  const losses = byDistrict(moving, drawn.assignment).map(({ district, units }) => ({
    district,
    gain: -populationOf(region, units),
  }));
  const rows = [{ district: paintOf(settings), gain: people }, ...losses.sort((a, b) => a.gain - b.gain)];
  return (
    <>
      <UnitTooltip unit={unit} />
      <div className="click-preview">
        <strong>{t("tool.wouldMove", { people })}</strong>
        {rows
          .filter(({ district }) => score.districts[district - 1])
          .slice(0, MOST_ROWS)
          .map(({ district, gain }) => {
            const after = score.districts[district - 1].population + gain;
            return (
              <span key={district} className="map-fact">
                <Swatch district={district} labels={drawn.labels} />
                {format.signed(gain)} →
                <Distance book={book} population={after} />
              </span>
            );
          })}
      </div>
    </>
  );
}
