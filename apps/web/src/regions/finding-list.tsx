import "./regions.css";
import type { RegionShapes } from "@wardroom/engine/region/shapes";
import type { Finding } from "@wardroom/schema/finding";
import { Info, MapPin as PinIcon, TriangleAlert } from "lucide-react";
import { useMemo, useRef, useState } from "react";
import { useT } from "../language/language.ts";
import { useCamera } from "../map/camera.ts";
import type { MapPin } from "../map/map-props.ts";
import { boxAround, toBounds, toPlane } from "../map/plane.ts";
import { boundsOfUnits } from "../map/unit-geometry.ts";
import { Button } from "../ui/button.tsx";

type Spot = Pick<Finding, "units" | "points">;

/** Few enough to give each a pin, since a small unit is lost among large ones. */
const MOST_PINNED = 40;

/** What a map is pointing at. Spread `onMap` on the map, and put `frame` on the box around it. */
export function useSpotlight(shapes: RegionShapes, ids: readonly string[]) {
  const t = useT();
  const camera = useCamera();
  const frame = useRef<HTMLDivElement>(null);
  const [spot, setSpot] = useState<Spot | null>(null);
  const pins = useMemo(() => {
    const { units = [], points = [] } = spot ?? {};
    const ofUnits =
      units.length > MOST_PINNED ? [] : units.map((unit) => ({ at: shapes.innerPoints[unit], label: ids[unit] }));
    const ofPoints = points.map((at) => ({ at, label: t("wizard.point") }));
    return [...ofUnits, ...ofPoints].map((pin, id): MapPin => ({ ...pin, id: String(id), tone: "warning" }));
  }, [spot, shapes, ids, t]);

  function show(next: Spot | null) {
    setSpot(next);
    if (!next) return camera.showAll();
    const { units, points = [] } = next;
    const bounds = units.length > 0 ? boundsOfUnits(shapes, units) : toBounds(boxAround(points.map(toPlane), 300));
    camera.fit(bounds, { margin: units.length > 2 ? 0.1 : 0.25 });
    frame.current?.scrollIntoView({ block: "nearest" });
  }
  return { spot, show, frame, onMap: { camera, pins, marked: spot?.units } };
}

export type Spotlight = ReturnType<typeof useSpotlight>;

/** Warnings first. Each that is about somewhere can be shown on the map. */
export function FindingList({ findings, spotlight }: { findings: readonly Finding[]; spotlight: Spotlight }) {
  const t = useT();
  const sorted = [...findings.entries()].sort(([, a], [, b]) => b.severity.localeCompare(a.severity));
  return (
    <ul className="findings plain-list">
      {sorted.map(([position, finding]) => {
        const Icon = finding.severity === "warning" ? TriangleAlert : Info;
        const shown = spotlight.spot === finding;
        return (
          <li key={position} data-severity={finding.severity}>
            <Icon size={17} role="img" aria-label={t(`wizard.${finding.severity}`)} />
            <div>
              <p>{t(finding.message)}</p>
              {finding.units.length + (finding.points?.length ?? 0) > 0 && (
                <Button
                  small
                  icon={PinIcon}
                  aria-pressed={shown}
                  onClick={() => spotlight.show(shown ? null : finding)}
                >
                  {t("wizard.show")}
                </Button>
              )}
            </div>
          </li>
        );
      })}
    </ul>
  );
}
