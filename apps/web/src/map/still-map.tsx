import { planSvg, type SvgOptions } from "@wardroom/engine/draw/svg";
import { useMemo } from "react";
import type { PlanMapProps } from "./map-props.ts";

export const svgAddress = (svg: string): string => `data:image/svg+xml,${encodeURIComponent(svg)}`;

type StillMapProps = Pick<PlanMapProps, "region" | "shapes" | "assignment" | "labels"> &
  Pick<SvgOptions, "district" | "size"> & { title: string };

/** A plan as a picture, for paper and for browsers without WebGL. */
export function StillMap({ region, shapes, assignment, labels, district, size, title }: StillMapProps) {
  const source = useMemo(
    () => svgAddress(planSvg({ region, shapes }, assignment, { labels, district, size, title })),
    [region, shapes, assignment, labels, district, size, title],
  );
  return <img className="still-map" src={source} alt={title} />;
}
