import type { RegionShapes } from "@wardroom/engine/region/shapes";
import { useMemo, useState } from "react";
import { useSearchParams } from "../app/address.ts";
import { useCamera } from "../map/camera.ts";
import { boundsOfUnits } from "../map/unit-geometry.ts";
import { createDesk } from "./desk.ts";
import type { EditorFrame } from "./editor-context.ts";

export type Workbench = Omit<EditorFrame, "plan" | "region" | "shapes" | "book" | "live">;

/** One unit is shown among its neighbours; a larger place needs less room around it. */
const marginFor = (units: readonly number[]) => (units.length <= 2 ? 0.38 : units.length < 20 ? 0.25 : 0.12);

/** The camera, the desk, and the ways in which panels reach the map. */
export function useWorkbench(shapes: RegionShapes): Workbench {
  const camera = useCamera();
  const [{ panel }, setSearch] = useSearchParams();
  const [desk] = useState(() => createDesk(panel !== undefined));
  return useMemo((): Workbench => {
    const uncoverMap = () => desk.getState().sheet === "full" && desk.setState({ sheet: "half" });
    return {
      camera,
      desk,
      showOnMap: (view) => desk.setState({ view }),
      setPins: (pins, source = "") => desk.setState((state) => ({ pins: { ...state.pins, [source]: pins } })),
      pickOnMap: (kind) =>
        new Promise((resolve) => {
          desk.getState().picking?.finish(null);
          const { sheet } = desk.getState();
          desk.setState({
            sheet: "low",
            place: null,
            picking: {
              kind,
              finish(pick) {
                desk.setState({ picking: null, sheet });
                resolve(pick);
              },
            },
          });
        }),
      zoomTo(units) {
        if (units.length === 0) return;
        uncoverMap();
        camera.fit(boundsOfUnits(shapes, units), { margin: marginFor(units), byHand: true });
      },
      openPanel: (name) => setSearch({ panel: name }),
    };
  }, [camera, desk, shapes, setSearch]);
}
