import "./live-map.css";
import { useMemo } from "react";
import { useStore } from "zustand";
import type { PlanMapProps } from "../map/map-props.ts";
import { PlanMap } from "../map/plan-map.tsx";
import { useDesk, useEditorFrame } from "./editor-context.ts";
import { PeerCursors } from "./peer-cursors.tsx";
import { UnitTooltip } from "./unit-tooltip.tsx";

const PLACE_COLOR = "#143e6b";

/** The open plan on its map, with others' cursors, or whatever a panel has put in its place. */
export function LiveMap({ children, ...extra }: Partial<PlanMapProps>) {
  const { region, shapes, camera, live } = useEditorFrame();
  const { assignment, locked, labels } = useStore(live.drawn);
  const view = useDesk((desk) => desk.view);
  const place = useDesk((desk) => desk.place);
  const stop = useDesk(({ tour }) => tour?.stops[tour.at]);
  const pinsBySource = useDesk((desk) => desk.pins);
  const pins = useMemo(() => Object.values(pinsBySource).flat(), [pinsBySource]);
  const ring = useMemo(
    () => (place ? [{ id: "place", units: place.units, color: PLACE_COLOR, width: 3.5 }] : []),
    [place],
  );
  const { beside, onPick: _pick, onClose: _close, ...shown } = view ?? {};
  const common = { region, shapes, camera };
  return (
    <div className="live-map">
      {beside && <PlanMap {...common} {...beside} onPick={extra.onPick} />}
      <PlanMap
        {...common}
        labels={labels}
        locked={shown.assignment ? undefined : locked}
        marked={stop?.units}
        pins={pins}
        tooltip={(unit) => <UnitTooltip unit={unit} />}
        {...extra}
        {...shown}
        assignment={shown.assignment ?? assignment}
        outlines={[...(shown.outlines ?? []), ...ring]}
      >
        {!shown.assignment && <PeerCursors />}
        {children}
      </PlanMap>
    </div>
  );
}
