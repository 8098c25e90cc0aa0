import "./layers.css";
import type { Region } from "@wardroom/engine/region/region";
import { memo } from "react";
import type { LayerChoices } from "../editor/desk.ts";
import { useDrawn, useEditorFrame } from "../editor/editor-context.ts";
import { type Translate, useFormat, useT } from "../language/language.ts";
import { COMPARED_COLOR } from "../map/use-strokes.ts";
import { ErrorNotice } from "../ui/feedback.tsx";
import type { Shading } from "./shading.ts";
import type { Layers } from "./use-layers.ts";

export function shadingName(t: Translate, { attributes }: Region, by: LayerChoices["shadeBy"]): string {
  return typeof by === "number" ? attributes[by].name : t(by ? "layers.density" : "layers.byDistrict");
}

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

function Ramp({ shading: { breaks, ramp, isShare, colors }, name }: { shading: Shading; name: string }) {
  const t = useT();
  const { locale } = useFormat();
  const short = new Intl.NumberFormat(locale, {
    maximumSignificantDigits: 4,
    ...(isShare ? { style: "percent" } : { notation: "compact" }),
  });
  return (
    <>
      <strong>{name}</strong>
      <ol className="plain-list legend-ramp">
        {ramp.map((color, at) => (
          <li key={color} style={{ borderColor: color }}>
            {at > 0 && <span>{short.format(breaks[at - 1])}</span>}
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
