import "./live-map.css";
import { useMemo } from "react";
import { useStore } from "zustand";
import { Legend } from "../layers/legend.tsx";
import { MapFooter } from "../layers/map-footer.tsx";
import { useLayers } from "../layers/use-layers.ts";
import type { PlanMapProps } from "../map/map-props.ts";
import { PlanMap } from "../map/plan-map.tsx";
import { useDesk, useEditorFrame } from "./editor-context.ts";
import { PeerCursors } from "./peer-cursors.tsx";
import { ShadingContext, UnitTooltip } from "./unit-tooltip.tsx";

const PLACE_RING = { id: "place", color: "#143e6b", width: 3.5 };

/** The open plan on its map, with the chosen layers and others' cursors, or whatever a panel has put in its place. */
export function LiveMap(extra: Omit<Partial<PlanMapProps>, "children">) {
  const { region, shapes, camera, live } = useEditorFrame();
  const { assignment, locked, labels } = useStore(live.drawn);
  const layers = useLayers();
  const view = useDesk((desk) => desk.view);
  const place = useDesk((desk) => desk.place);
  const stop = useDesk(({ tour }) => tour?.stops[tour.at]);
  const pinsBySource = useDesk((desk) => desk.pins);
  const pins = useMemo(() => Object.values(pinsBySource).flat(), [pinsBySource]);
  const ring = useMemo(() => (place ? [{ ...PLACE_RING, units: place.units }] : []), [place]);
  const { beside, onPick: _pick, onClose: _close, ...shown } = view ?? {};
  const common = { region, shapes, camera, ...layers.onMap };
  return (
    <ShadingContext value={layers}>
      <div className="live-map">
        {beside && <PlanMap {...common} {...beside} onPick={extra.onPick} />}
        <PlanMap
          {...common}
          labels={labels}
          locked={shown.assignment ? undefined : locked}
          marked={stop?.units}
          highlight={place && place.units.length > 1 && !view ? place.units : null}
          pins={pins}
          tooltip={(unit) => <UnitTooltip unit={unit} />}
          {...extra}
          {...shown}
          assignment={shown.assignment ?? assignment}
          outlines={[...common.outlines, ...(shown.outlines ?? []), ...ring]}
        >
          {!shown.assignment && <PeerCursors />}
          <Legend layers={layers} />
          <MapFooter />
        </PlanMap>
      </div>
    </ShadingContext>
  );
}
