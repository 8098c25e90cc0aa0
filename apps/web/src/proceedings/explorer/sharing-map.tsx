import { keepPreviousData } from "@tanstack/react-query";
import { groupMembers } from "@wardroom/engine/region/region";
import { groupLabel, placeLevel, unitLabel } from "@wardroom/engine/revise/place";
import { scaleThreshold } from "d3-scale";
import { useMemo, useState } from "react";
import { useApi } from "../../api/query.ts";
import { useFormat, useT } from "../../language/language.ts";
import { PlacesMap } from "../../rules/places-map.tsx";
import { ErrorNotice } from "../../ui/feedback.tsx";
import { HomeSelect, useHomePlace } from "../home-place.tsx";
import { useProceeding } from "../use-proceeding.ts";
import { type PoolViewProps, usePoolParams } from "./use-pool.ts";

const STEPS = [0.1, 0.25, 0.5, 0.75, 0.9];
const shadeOf = scaleThreshold(STEPS, ["#e4edf6", "#c3d8ec", "#97bbde", "#6699cb", "#3873b0", "#17477c"]);
const MOST_LISTED = 8;

/** How often each unit shares a district with a chosen one. */
export function SharingMap({ pool }: PoolViewProps) {
  const t = useT();
  const format = useFormat();
  const { region, shapes } = useProceeding();
  const home = useHomePlace();
  const [tapped, setTapped] = useState<number>();
  const unit = tapped ?? home.place?.units[home.place.units.length >> 1];
  const { data, error } = useApi(
    "GET /api/proceedings/{id}/pools/{poolId}/sharing",
    { params: usePoolParams(pool), query: { unit } },
    { enabled: unit !== undefined, placeholderData: keepPreviousData },
  );
  const shares = useMemo(
    () => (unit === undefined ? undefined : data?.shared.map((count) => count / data.plans)),
    [data, unit],
  );
  const shading = useMemo(() => shares?.map((share) => (share > 0 ? shadeOf(share) : null)), [shares]);
  const pins =
    unit === undefined
      ? []
      : [{ id: "chosen", at: shapes.innerPoints[unit], label: unitLabel(region, unit), tone: "warning" as const }];
  return (
    <div className="explorer">
      <div className="stack">
        <p>{t("pool.sharing.lead")}</p>
        <HomeSelect
          place={home.place}
          label={t("pool.sharing.choose")}
          choose={(chosen) => {
            setTapped(undefined);
            home.choose(chosen);
          }}
        />
        <ErrorNotice error={error} />
        {shares && unit !== undefined && <Companions unit={unit} shares={shares} />}
      </div>
      <figure className="stack stack-tight">
        <PlacesMap
          {...{ region, shapes, pins, ...(shading && { shading }) }}
          tooltip={(near) =>
            [unitLabel(region, near), shares && format.percent(shares[near], 0)].filter(Boolean).join(": ")
          }
          onPick={({ unit: picked }) => {
            if (picked === null) return;
            setTapped(picked);
            home.choose(picked);
          }}
        />
        <figcaption className="shade-key small muted">
          {[0, ...STEPS].map((step) => (
            <span key={step} style={{ borderColor: shadeOf(step) }}>
              {format.percent(step, 0)}
            </span>
          ))}
        </figcaption>
      </figure>
    </div>
  );
}

/** The map's message in words: the places that most often share the unit's district. */
function Companions({ unit, shares }: { unit: number; shares: number[] }) {
  const t = useT();
  const format = useFormat();
  const { region } = useProceeding();
  const level = placeLevel(region);
  if (!level) return null;
  const places = groupMembers(level)
    .map((units, group) => ({ group, share: units.reduce((sum, member) => sum + shares[member], 0) / units.length }))
    .filter(({ group, share }) => share > 0 && group !== level.groupOf[unit])
    .sort((a, b) => b.share - a.share);
  return (
    <section className="stack stack-tight">
      <h3>{t("pool.sharing.with", { place: unitLabel(region, unit) })}</h3>
      <dl className="figure-list">
        {places.slice(0, MOST_LISTED).map(({ group, share }) => (
          <div key={group}>
            <dt>{groupLabel(level, group)}</dt>
            <dd>{format.percent(share, 0)}</dd>
          </div>
        ))}
      </dl>
    </section>
  );
}
