import type { Region } from "@wardroom/engine/region/region";
import type { LayerChoices } from "../editor/desk.ts";
import type { Translate } from "../language/language.ts";
import type { Shading } from "./shading.ts";

export function shadingName(t: Translate, { attributes }: Region, by: LayerChoices["shadeBy"]): string {
  return typeof by === "number" ? attributes[by].name : t(by ? "layers.density" : "layers.byDistrict");
}

/** The figures at which the shades change, short enough for a legend. */
export function breakLabels({ breaks, isShare }: Shading, locale: string): string[] {
  const short = new Intl.NumberFormat(locale, {
    maximumSignificantDigits: 4,
    ...(isShare ? { style: "percent" } : { notation: "compact" }),
  });
  return breaks.map((figure) => short.format(figure));
}
