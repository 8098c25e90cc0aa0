import type { Region } from "@wardroom/engine/region/region";
import type { RegionShapes } from "@wardroom/engine/region/shapes";
import { memo } from "react";
import { useEditorFrame } from "../editor/editor-context.ts";
import { type Translate, useFormat, useT } from "../language/language.ts";
import { useView } from "../map/camera.ts";
import { toLonLat, WORLD } from "../map/plane.ts";

const EQUATOR_METRES = 40_075_017;
const LONGEST_BAR_PIXELS = 110;
/** The larger measure first, in metres. */
const MEASURES = {
  metric: [
    ["kilometer", 1000],
    ["meter", 1],
  ],
  american: [
    ["mile", 1609.344],
    ["foot", 0.3048],
  ],
} as const;

export function sourceNote(t: Translate, { fictional, attribution }: Region, { schematic }: RegionShapes): string {
  const source = fictional ? t("map.fictional") : attribution && t("map.source", { source: attribution });
  return schematic ? `${t("map.schematic")} ${source}` : source;
}

/** The map's scale and its sources. */
export const MapFooter = memo(() => {
  const t = useT();
  const { region, shapes } = useEditorFrame();
  const note = sourceNote(t, region, shapes);
  return (
    <div className="map-footer">
      {!shapes.schematic && <ScaleBar />}
      {note && <p>{note}</p>}
    </div>
  );
});

function ScaleBar() {
  const { locale } = useFormat();
  const { x, y, scale } = useView(useEditorFrame().camera);
  const metresPerPixel = (EQUATOR_METRES * Math.cos((toLonLat([x, y])[1] * Math.PI) / 180)) / WORLD / scale;
  const longest = LONGEST_BAR_PIXELS * metresPerPixel;
  const [large, small] = MEASURES[locale.endsWith("-US") ? "american" : "metric"];
  const [unit, metres] = longest >= large[1] ? large : small;
  const power = 10 ** Math.floor(Math.log10(longest / metres));
  const length = power * ([5, 2].find((digit) => digit * power * metres <= longest) ?? 1);
  return (
    <p className="scale-bar" aria-hidden>
      {length.toLocaleString(locale, { style: "unit", unit })}
      <span style={{ width: (length * metres) / metresPerPixel }} />
    </p>
  );
}
