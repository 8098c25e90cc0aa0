import { useEffect, useEffectEvent, useState } from "react";
import { useEditor } from "../editor/editor-context.ts";
import { useT } from "../language/language.ts";
import type { MapContent, MapOutline } from "../map/map-props.ts";
import { Choice, Segmented } from "../ui/field.tsx";
import type { Comparison } from "./use-comparison.ts";

const SHOWINGS = ["before", "after", "both"] as const;
type Showing = (typeof SHOWINGS)[number];

export const ringAround = (units: readonly number[]): MapOutline => ({ id: "ring", units, color: "#143e6b", width: 4 });

export interface MapOptions {
  /** What the two plans are called on the map, where "Before" and "After" would not do. */
  names?: [before: string, after: string];
  /** District names and colours; the live plan's by default. */
  labels?: MapContent["labels"];
  conflicts?: readonly number[];
  /** Starts with the whole map in full colour. */
  whole?: boolean;
  onClose(): void;
}

interface MapSwitchProps extends MapOptions {
  comparison: Comparison;
  /** Units to draw a ring around. */
  ringed: readonly number[] | undefined;
  onPick(unit: number): void;
}

/** Puts a comparison on the editor's map for as long as it is mounted. */
export function MapSwitch({ comparison, names, labels, conflicts, whole, ringed, ...events }: MapSwitchProps) {
  const t = useT();
  const { showOnMap, drawn } = useEditor();
  const [showing, setShowing] = useState<Showing>("after");
  const [fades, setFades] = useState(!whole);
  const [beforeName, afterName] = names ?? [t("compare.before"), t("compare.after")];
  const shownLabels = labels ?? drawn.labels;
  const onPick = useEffectEvent(events.onPick);
  const onClose = useEffectEvent(events.onClose);

  useEffect(() => {
    const { moves } = comparison;
    const common = {
      labels: shownLabels,
      highlight: fades && moves.length > 0 ? moves.map(({ unit }) => unit) : null,
      marked: conflicts,
    };
    const before = { ...common, assignment: comparison.before, caption: beforeName };
    const after = { ...common, assignment: comparison.after, caption: afterName };
    showOnMap({
      ...(showing === "before" ? before : after),
      beside: showing === "both" ? before : null,
      outlines: ringed && [ringAround(ringed)],
      onPick: (unit) => onPick(unit),
      onClose: () => onClose(),
    });
  }, [showOnMap, comparison, showing, fades, shownLabels, conflicts, ringed, beforeName, afterName]);
  useEffect(() => () => showOnMap(null), [showOnMap]);

  return (
    <div className="stack stack-tight">
      <Segmented<Showing>
        label={t("compare.show")}
        value={showing}
        onChange={setShowing}
        options={SHOWINGS.map((value) => ({ value, label: t(`compare.${value}`) }))}
      />
      <Choice label={t("compare.fade")} checked={fades} onChange={(event) => setFades(event.target.checked)} />
    </div>
  );
}
