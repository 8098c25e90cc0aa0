import { useMemo } from "react";
import {
  arcsAround,
  arcsOf,
  followBorders,
  outerArcs,
  type Segments,
  segmentsOfArcs,
  segmentsOfShapes,
} from "./borders.ts";
import { type View, visibleBox } from "./camera.ts";
import type { MapOutline, PlanMapProps } from "./map-props.ts";
import { geometryOf, type UnitGeometry } from "./unit-geometry.ts";

export interface Stroke {
  id: string;
  segments: Segments;
  color: string;
  opacity: number;
  /** In pixels. */
  width: number;
}

const INK = "#23272d";
const WHITE = "#ffffff";
const MARKED = "#c4160a";
export const COMPARED_COLOR = "#c026d3";

/** Unit lines fade in as a middling unit grows between these sizes, in pixels. */
const UNIT_LINES = { from: 14, to: 40 };
/** Unit lines are gathered by tiles of this many units across, and only for the tiles in view. */
const TILE_UNITS = 32;

const NOTHING: Segments = new Float32Array();

function useUnitLines(geometry: UnitGeometry, view: View, shown: boolean): Segments {
  const tile = geometry.usualSize * TILE_UNITS;
  const [left, top, right, bottom] = visibleBox(view).map(
    (side, at) => (at < 2 ? Math.floor : Math.ceil)(side / tile) * tile,
  );
  return useMemo(
    () =>
      shown ? segmentsOfArcs(geometry, arcsOf(geometry, geometry.index.search(left, top, right, bottom))) : NOTHING,
    [geometry, shown, left, top, right, bottom],
  );
}

function useBetween(geometry: UnitGeometry, groupOf: ArrayLike<number> | null | undefined): Segments {
  const arcsBetween = useMemo(() => followBorders(geometry), [geometry]);
  return useMemo(
    () => (groupOf ? segmentsOfArcs(geometry, arcsBetween(groupOf)) : NOTHING),
    [geometry, arcsBetween, groupOf],
  );
}

function useAround(geometry: UnitGeometry, units: readonly number[] | null | undefined): Segments {
  return useMemo(() => (units ? segmentsOfArcs(geometry, arcsAround(geometry, units)) : NOTHING), [geometry, units]);
}

const traced = new WeakMap<object, Segments>();

function outlineStroke(geometry: UnitGeometry, outline: MapOutline): Stroke {
  const { id, geometries, units = [], color, width = 2 } = outline;
  const segments =
    traced.get(outline) ??
    (geometries ? segmentsOfShapes(geometry, geometries) : segmentsOfArcs(geometry, arcsAround(geometry, units)));
  traced.set(outline, segments);
  return { id: `outline ${id}`, segments, color, width, opacity: 1 };
}

/** A white edge keeps a coloured line clear of any fill. */
function withCasing(stroke: Stroke): Stroke[] {
  if (stroke.width < 2) return [stroke];
  return [{ ...stroke, id: `${stroke.id} casing`, color: WHITE, width: stroke.width + 2 }, stroke];
}

/** Every line on the map, lowest first. */
export function useStrokes(props: PlanMapProps, view: View): Stroke[] {
  const { region, shapes, level = region.levels[0], outlines = [], large } = props;
  const geometry = geometryOf(shapes);
  const unitPixels = geometry.usualSize * view.scale;
  const nearness = Math.min(1, Math.max(0, (unitPixels - UNIT_LINES.from) / (UNIT_LINES.to - UNIT_LINES.from)));
  const bold = (large ? 2.2 : Math.min(view.width, view.height) < 500 ? 1.1 : 1.5) + nearness * 0.7;
  const line = (id: string, segments: Segments, color: string, width: number, opacity = 1) => ({
    id,
    segments,
    color,
    width,
    opacity,
  });

  const units = useUnitLines(geometry, view, nearness > 0);
  const groups = useBetween(geometry, level?.groupOf);
  const edge = useMemo(() => segmentsOfArcs(geometry, outerArcs(geometry)), [geometry]);
  const districts = useBetween(geometry, props.assignment);
  const compared = useBetween(geometry, props.compareWith);
  const highlighted = useAround(geometry, props.highlight);
  const marked = useAround(geometry, props.marked);
  return [
    line("unit lines", units, INK, 0.8, 0.04 + nearness * 0.12),
    line("level lines", groups, INK, 0.8 + nearness * 0.7, 0.2 + nearness * 0.1),
    line("highlighted", highlighted, WHITE, 2),
    line("edge", edge, INK, bold * 0.6),
    ...(props.shading ? [line("districts casing", districts, WHITE, bold + 2)] : []),
    // Wider and beneath, so that both show where the two plans agree.
    line("compared", compared, COMPARED_COLOR, bold + 2.5),
    line("districts", districts, INK, bold),
    ...outlines.flatMap((outline) => withCasing(outlineStroke(geometry, outline))),
    ...withCasing(line("marked", marked, MARKED, 2.5)),
  ].filter(({ segments }) => segments.length > 0);
}
