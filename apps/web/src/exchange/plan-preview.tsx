import "./exchange.css";
import type { RegionCore } from "@wardroom/engine/region/encoding";
import type { PlanPreview as Preview } from "@wardroom/schema/routes/exchange";
import { type ReactNode, useMemo } from "react";
import { useT } from "../language/language.ts";
import { PlanMap } from "../map/plan-map.tsx";
import { FindingList, useSpotlight } from "../regions/finding-list.tsx";

interface PlanPreviewProps {
  land: Pick<RegionCore, "region" | "shapes">;
  preview: Preview;
  /** What can be done with it. */
  children: ReactNode;
}

/** A plan that has been read and not yet used, with what did not match. */
export function PlanPreview({ land: { region, shapes }, preview, children }: PlanPreviewProps) {
  const t = useT();
  const spotlight = useSpotlight(shapes, region.ids);
  const plan = useMemo(
    () => ({
      assignment: Uint16Array.from(preview.assignment),
      labels: new Map(Object.entries(preview.names).map(([district, name]) => [Number(district), { name }])),
    }),
    [preview],
  );
  const assigned = preview.assignment.filter(Boolean);
  return (
    <>
      <div className="plan-preview">
        <div ref={spotlight.frame} className="map-frame">
          <PlanMap {...{ region, shapes, ...plan, ...spotlight.onMap }} caption={t("exchange.preview")} />
        </div>
        <div className="stack">
          <p role="status">
            <strong>
              {t("exchange.matched", {
                assigned: assigned.length,
                units: region.ids.length,
                districts: new Set(assigned).size,
              })}
            </strong>
          </p>
          <FindingList findings={preview.findings} spotlight={spotlight} />
        </div>
      </div>
      {children}
    </>
  );
}
