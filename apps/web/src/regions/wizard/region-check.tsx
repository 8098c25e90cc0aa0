import type { RegionCore } from "@wardroom/engine/region/encoding";
import { populationOf } from "@wardroom/engine/region/region";
import type { Overlay } from "@wardroom/engine/region/shapes";
import type { LonLat } from "@wardroom/schema/text";
import { useMemo, useState } from "react";
import { useT } from "../../language/language.ts";
import type { MapPin } from "../../map/map-props.ts";
import { PlanMap } from "../../map/plan-map.tsx";
import { groupsOf, unitName } from "../../map/unit-facts.tsx";
import { Loading } from "../../ui/feedback.tsx";
import { Select } from "../../ui/field.tsx";
import { Tabs } from "../../ui/tabs.tsx";
import { FindingList, useSpotlight } from "../finding-list.tsx";
import { DrawPanel, type Sketch } from "./draw-panel.tsx";
import { LineKey } from "./line-key.tsx";
import { LinksPanel } from "./links-panel.tsx";
import { densityShading, LINE_COLORS, lineThrough, outlinesOf } from "./map-content.ts";
import type { DraftRegion } from "./use-draft-region.ts";

export type Built = RegionCore & { id: string; overlays: Overlay[] };

/** The region on a map, beside what reading it found and the tools that mend it. */
export function RegionCheck({ built, draft, stale }: { built: Built; draft: DraftRegion; stale: boolean }) {
  const t = useT();
  const { region, shapes, findings } = built;
  const spotlight = useSpotlight(shapes, region.ids);
  const [tab, setTab] = useState<"findings" | "links" | "draw">("findings");
  const [ends, setEnds] = useState<[string, string]>(["", ""]);
  const [sketch, setSketch] = useState<Sketch>({ kind: "barriers", points: [] });
  const [shown, setShown] = useState("");
  const plan = region.plans.find(({ name }) => name === shown);

  const fixed = useMemo(() => {
    const { region } = built;
    const places = region.places.map(
      ({ name, at }, id): MapPin => ({ id: `place ${id}`, at, label: name, tone: "muted" }),
    );
    const blank = new Uint16Array(region.ids.length);
    return { blank, places, shading: densityShading(region), outlines: outlinesOf(built) };
  }, [built]);
  const outlines = useMemo(() => {
    const { kind, points } = sketch;
    const line = lineThrough(kind === "overlays" ? [...points, ...points.slice(0, 1)] : points);
    return [
      ...fixed.outlines,
      { id: "sketch", geometries: points.length > 1 ? [line] : [], color: LINE_COLORS.sketch, width: 3 },
    ];
  }, [fixed, sketch]);
  const picked = useMemo(
    () => ends.map((id) => region.ids.indexOf(id.trim())).filter((unit) => unit >= 0),
    [ends, region],
  );
  const lastPoint = sketch.points.slice(-1).map((at) => ({ id: "sketch", at, label: t("wizard.point") }));

  function pick({ unit, at }: { unit: number | null; at: LonLat }) {
    if (tab === "draw") {
      const point = at.map((degrees) => Number((degrees - 360 * Math.round(degrees / 360)).toFixed(6))) as LonLat;
      setSketch({ ...sketch, points: sketch.kind === "places" ? [point] : [...sketch.points, point] });
    } else if (unit !== null) setEnds(ends[0] && !ends[1] ? [ends[0], region.ids[unit]] : [region.ids[unit], ""]);
  }

  const warnings = findings.filter(({ severity }) => severity === "warning").length;
  return (
    <div className="wizard-check">
      <div ref={spotlight.frame} className="map-frame">
        <PlanMap
          {...{ region, shapes, outlines, ...spotlight.onMap }}
          {...(tab === "links" && picked.length > 0 && { marked: picked })}
          cursor={tab === "draw" ? "crosshair" : undefined}
          assignment={plan?.assignment ?? fixed.blank}
          shading={plan ? null : fixed.shading}
          pins={[...(tab === "draw" ? lastPoint : spotlight.onMap.pins), ...fixed.places]}
          caption={plan?.name ?? t("wizard.density")}
          onPick={tab === "findings" ? undefined : pick}
          tooltip={(unit) => (
            <>
              <strong>{unitName(region, unit)}</strong>
              <span>
                {[t("map.people", { people: region.population[unit] }), ...groupsOf(region, unit)].join(" · ")}
              </span>
            </>
          )}
        >
          <LineKey outlines={fixed.outlines} />
        </PlanMap>
      </div>
      <div className="stack wizard-side">
        <div className="stack stack-tight">
          <h2 className="typed">{region.name}</h2>
          <p>{t("wizard.totals", { units: region.ids.length, people: populationOf(region) })}</p>
          <p className="muted">
            {t("wizard.ideal", {
              districts: region.districts,
              people: Math.round(populationOf(region) / region.districts),
            })}
          </p>
        </div>
        {region.plans.length > 0 && (
          <Select label={t("wizard.colorBy")} value={shown} onChange={({ target }) => setShown(target.value)}>
            <option value="">{t("wizard.byDensity")}</option>
            {region.plans.map(({ name }) => (
              <option key={name}>{name}</option>
            ))}
          </Select>
        )}
        <Tabs<typeof tab>
          label={t("wizard.step.check")}
          value={tab}
          onChange={setTab}
          tabs={[
            {
              value: "findings",
              label: t("wizard.findings"),
              content: (
                <div className="stack">
                  <p>{t("wizard.warnings", { warnings })}</p>
                  <FindingList {...{ findings, spotlight }} />
                </div>
              ),
            },
            {
              value: "links",
              label: t("wizard.links", { count: shapes.links.length }),
              content: <LinksPanel {...{ built, draft, spotlight, ends, picked }} onEnds={setEnds} />,
            },
            {
              value: "draw",
              label: t("wizard.draw"),
              content: <DrawPanel {...{ draft, sketch }} onSketch={setSketch} />,
            },
          ]}
        />
        {stale && <Loading label={t("wizard.rebuilding")} />}
      </div>
    </div>
  );
}
