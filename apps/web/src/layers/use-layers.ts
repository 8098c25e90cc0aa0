import { unpackAssignment } from "@wardroom/schema/plan/assignment";
import { useMemo } from "react";
import { useApi } from "../api/query.ts";
import { useDesk, useEditorFrame } from "../editor/editor-context.ts";
import { placeNames } from "./place-names.ts";
import { shade } from "./shading.ts";
import { useLineLayers } from "./use-line-layers.ts";

export type Layers = ReturnType<typeof useLayers>;

function useComparedPlan() {
  const { region } = useEditorFrame();
  const compared = useDesk((desk) => desk.compared);
  const [kind, id = ""] = compared?.source.split(".") ?? [];
  const { data, error } = useApi("GET /api/plans/{id}/assignment", { params: { id } }, { enabled: kind === "plan" });
  const assignment = useMemo(
    () => (kind === "map" ? region.plans[Number(id)].assignment : data && unpackAssignment(data.assignment)),
    [kind, id, data, region],
  );
  return { assignment, name: compared?.name, error };
}

/** What the person has chosen to see besides the districts, for the map and its legend. */
export function useLayers() {
  const { region, shapes } = useEditorFrame();
  const shadeBy = useDesk((desk) => desk.shadeBy);
  const on = useDesk((desk) => desk.layers);
  const streetStyle = useDesk((desk) => desk.streetStyle) ?? undefined;
  const { lines, error: lineError } = useLineLayers();
  const { assignment: compareWith, name: comparedName, error: planError } = useComparedPlan();
  const shading = useMemo(() => (shadeBy === null ? null : shade(region, shadeBy)), [region, shadeBy]);
  const names = useMemo(() => placeNames(region, shapes), [region, shapes]);
  const error = lineError ?? planError;
  return useMemo(() => {
    const landmarks = region.places.map(({ name, at }) => ({ text: name, at }));
    const onMap = {
      shading: shading?.colors,
      compareWith,
      streetStyle,
      hideNumbers: !on.includes("numbers"),
      outlines: lines.flatMap(({ outlines }) => outlines),
      placeLabels: [
        ...lines.toReversed().flatMap(({ labels }) => labels),
        ...(on.includes("places") ? [...names, ...landmarks] : []),
      ],
    };
    return { onMap, shading, shadeBy, lines, comparedName, error };
  }, [region, on, names, shading, shadeBy, lines, compareWith, comparedName, streetStyle, error]);
}
