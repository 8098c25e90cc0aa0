import type { Overlay } from "@wardroom/engine/region/shapes";
import type { LonLat } from "@wardroom/schema/text";
import { useMemo } from "react";
import { useApi } from "../api/query.ts";
import { useDesk, useEditorFrame } from "../editor/editor-context.ts";
import { useT } from "../language/language.ts";
import { linesOf } from "../map/borders.ts";
import type { MapLabel, MapOutline } from "../map/map-props.ts";
import { useOverlays } from "../regions/use-region.ts";

/** Something drawn over the districts, with a line in the legend. */
interface LineLayer {
  name: string;
  color: string;
  outlines: MapOutline[];
  labels: MapLabel[];
}

const BARRIER_COLORS = ["#1668b3", "#8a4b00", "#0b6470"];
const OVERLAY_COLORS = ["#4a3b2a", "#7a1f5c", "#1b6340"];
const COMMUNITY_COLOR = "#b0186d";

function overlayLabels({ features }: Overlay["features"]): MapLabel[] {
  return features.flatMap(({ geometry, properties }) => {
    const [longest] = linesOf(geometry).toSorted((a, b) => b.length - a.length);
    if (!longest || !properties.label) return [];
    const middle = (axis: number) => longest.reduce((sum, point) => sum + point[axis], 0) / longest.length;
    const at = geometry.type.endsWith("LineString") ? longest[longest.length >> 1] : [middle(0), middle(1)];
    return [{ text: properties.label, at: at as LonLat }];
  });
}

/** The barriers, overlays and communities that are switched on. Each is fetched only then. */
export function useLineLayers(): { lines: LineLayer[]; error: unknown } {
  const t = useT();
  const { plan, shapes, book } = useEditorFrame();
  const on = useDesk((desk) => desk.layers);
  const overlays = useOverlays(on.some((id) => id.startsWith("overlay:")) ? plan.regionId : null);
  const id = useDesk((desk) => desk.communitiesOf) ?? "";
  const drawn = useApi("GET /api/proceedings/{id}/communities", { params: { id } }, { enabled: id !== "" });

  const lines = useMemo(() => {
    const layers: LineLayer[] = [];
    const addAreas = (id: string, name: string, areas: { name: string; units: number[] }[]) => {
      const color = COMMUNITY_COLOR;
      const outlines = areas.map(({ units }, at) => ({ id: `${id} ${at}`, units, color }));
      const labels = areas.map(({ name, units }) => ({ text: name, at: shapes.innerPoints[units[units.length >> 1]] }));
      layers.push({ name, color, outlines, labels: labels.filter(({ at }) => at) });
    };
    overlays.data?.forEach(({ name, features }, at) => {
      const [id, color] = [`overlay:${at}`, OVERLAY_COLORS[at % OVERLAY_COLORS.length]];
      if (!on.includes(id)) return;
      const geometries = features.features.map(({ geometry }) => geometry);
      const width = geometries.every((shape) => shape?.type.endsWith("Point")) ? 7 : 0.9;
      layers.push({ name, color, outlines: [{ id, geometries, color, width }], labels: overlayLabels(features) });
    });
    shapes.barriers.forEach(({ name, lines: coordinates }, at) => {
      const [id, color] = [`barrier:${at}`, BARRIER_COLORS[at % BARRIER_COLORS.length]];
      const outline: MapOutline = { id, geometries: [{ type: "MultiLineString", coordinates }], color, width: 2.2 };
      if (on.includes(id)) layers.push({ name, color, outlines: [outline], labels: [] });
    });
    if (on.includes("together")) addAreas("together", t("layers.together"), book.together);
    if (drawn.data) addAreas("communities", t("layers.communities"), drawn.data);
    return layers;
  }, [on, overlays.data, drawn.data, shapes, book, t]);
  return { lines, error: overlays.error ?? drawn.error };
}
