import { movesBetween } from "@wardroom/engine/revise/moves";
import { placeAround } from "@wardroom/engine/revise/place";
import { describeMoves } from "@wardroom/engine/revise/summary";
import { unpackAssignment } from "@wardroom/schema/plan/assignment";
import type { ShownEntry } from "@wardroom/schema/proceeding/entry";
import { useMemo, useState } from "react";
import { ringAround } from "../../compare/map-switch.tsx";
import { useT } from "../../language/language.ts";
import { placeNames } from "../../layers/place-names.ts";
import { useCamera } from "../../map/camera.ts";
import { PlanMap } from "../../map/plan-map.tsx";
import { boundsOfUnits } from "../../map/unit-geometry.ts";
import { SentenceList } from "../../rules/sentence-list.tsx";
import { Choice, Segmented } from "../../ui/field.tsx";
import { HomeEffect, HomeSelect, useHomePlace } from "../home-place.tsx";
import { Comments } from "../section.tsx";
import { usePlanInForce, useProceeding } from "../use-proceeding.ts";

/** The plan beside the one it builds on, or else the plan in force, and what that does to one place. */
export function EntryOnMap({ entry, parent }: { entry: ShownEntry; parent?: ShownEntry }) {
  const t = useT();
  const { region, shapes } = useProceeding();
  const [home, camera, current] = [useHomePlace(), useCamera(), usePlanInForce()];
  const [showing, setShowing] = useState<"before" | "after">("after");
  const [packed, packedParent] = [entry.shown.assignment, parent?.shown.assignment];
  const after = useMemo(() => unpackAssignment(packed), [packed]);
  const before = useMemo(() => (packedParent ? unpackAssignment(packedParent) : current), [packedParent, current]);
  const moves = useMemo(() => before && movesBetween(before, after), [before, after]);
  const changes = useMemo(() => moves && describeMoves(region, moves), [region, moves]);
  const [fades, setFades] = useState(false);
  const highlight = useMemo(() => (fades ? moves?.map(({ unit }) => unit) : null), [fades, moves]);
  const placeLabels = useMemo(() => placeNames(region, shapes), [region, shapes]);
  const { place } = home;
  const outlines = useMemo(() => place && [ringAround(place.units)], [place]);
  const beforeName = parent?.name ?? t("proceeding.inForce");
  function choose(unit: number | undefined): void {
    home.choose(unit);
    if (unit === undefined) camera.showAll();
    else camera.fit(boundsOfUnits(shapes, placeAround(region, unit).units), { margin: 0.38 });
  }
  return (
    <div className="entry-page">
      <div className="stack stack-tight">
        {before && (
          <Segmented
            label={t("compare.show")}
            value={showing}
            onChange={(chosen) => setShowing(chosen)}
            options={[
              { value: "after", label: t("compare.thisPlan") },
              { value: "before", label: beforeName },
            ]}
          />
        )}
        <div className="map-frame">
          <PlanMap
            {...{ region, shapes, camera, outlines, placeLabels, highlight }}
            assignment={showing === "before" && before ? before : after}
            onPick={({ unit }) => home.choose(unit ?? undefined)}
          />
        </div>
        {before && (
          <Choice label={t("compare.fade")} checked={fades} onChange={({ target }) => setFades(target.checked)} />
        )}
      </div>
      <div className="stack roomy">
        <div className="stack stack-tight">
          <HomeSelect place={place} choose={choose} label={t("effect.title")} />
          <HomeEffect {...{ place, before, after }} />
        </div>
        {changes && (
          <details open={Boolean(parent)}>
            <summary>{t("entry.changesFrom", { name: beforeName })}</summary>
            <SentenceList sentences={changes} />
          </details>
        )}
        <Comments anchor={{ kind: "gallery", id: entry.id }} label={entry.name} />
      </div>
    </div>
  );
}
