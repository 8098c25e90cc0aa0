import "./district-name.css";
import { colorChannels, districtColor } from "@wardroom/engine/draw/palette";
import type { DistrictLabel } from "@wardroom/schema/plan/plan-state";
import { memo } from "react";
import type { Translate } from "../language/language.ts";

type Labels = ReadonlyMap<number, DistrictLabel> | undefined;

export function districtName(t: Translate, district: number, labels?: Labels): string {
  if (district === 0) return t("map.unassigned");
  const name = labels?.get(district)?.name;
  return name ? t("map.namedDistrict", { district, name }) : t("map.district", { district });
}

export const colorOf = (district: number, labels: Labels): string =>
  labels?.get(district)?.color ?? districtColor(district);

/** Black or white, whichever reads better on the colour; one of them always meets WCAG's 4.5 to 1. */
function inkOn(color: string): string {
  const [red, green, blue] = colorChannels(color).map((channel) => ((channel / 255 + 0.055) / 1.055) ** 2.4);
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue > 0.179 ? "#000" : "#fff";
}

/** A district's number on its colour. It is decoration: put the district's name beside it, if only for screen readers. */
export const Swatch = memo(({ district, labels }: { district: number; labels?: Labels }) => {
  const background = colorOf(district, labels);
  return (
    <span
      className="swatch"
      style={{ background, color: inkOn(background) }}
      data-number={district || ""}
      aria-hidden
    />
  );
});
