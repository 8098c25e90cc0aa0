import "./layers.css";
import { memo } from "react";
import { useDrawn, useEditorFrame } from "../editor/editor-context.ts";
import { useFormat, useT } from "../language/language.ts";
import { COMPARED_COLOR } from "../map/use-strokes.ts";
import { ErrorNotice } from "../ui/feedback.tsx";
import type { Shading } from "./shading.ts";
import { breakLabels, shadingName } from "./shading-words.ts";
import type { Layers } from "./use-layers.ts";

/** Says what is on the map besides the districts; with nothing else there, it is not shown. */
export const Legend = memo(({ layers: { shading, shadeBy, lines, comparedName, error } }: { layers: Layers }) => {
  const t = useT();
  const { region } = useEditorFrame();
  const locked = useDrawn((drawn) => drawn.locked);
  const hasLocks = locked.includes(1);
  const keys = [...lines, ...(comparedName ? [{ name: comparedName, color: COMPARED_COLOR }] : [])];
  if (!shading && keys.length === 0 && !hasLocks && !error) return null;
  return (
    <section className="legend" aria-label={t("layers.legend")}>
      {shading && <Ramp shading={shading} name={shadingName(t, region, shadeBy)} />}
      {keys.map(({ name, color }) => (
        <p key={name + color}>
          <span className="legend-line" style={{ background: color }} /> {name}
        </p>
      ))}
      {hasLocks && (
        <p>
          <span className="legend-hatch" /> {t("map.locked")}
        </p>
      )}
      <ErrorNotice error={error} />
    </section>
  );
});

function Ramp({ shading, name }: { shading: Shading; name: string }) {
  const t = useT();
  const { ramp, colors } = shading;
  const labels = breakLabels(shading, useFormat().locale);
  return (
    <>
      <strong>{name}</strong>
      <ol className="plain-list legend-ramp">
        {ramp.map((color, at) => (
          <li key={color} style={{ borderColor: color }}>
            {at > 0 && <span>{labels[at - 1]}</span>}
          </li>
        ))}
      </ol>
      {colors.includes(null) && (
        <p>
          <span className="legend-blank" /> {t("layers.noFigure")}
        </p>
      )}
    </>
  );
}
