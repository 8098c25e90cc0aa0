import { useEffect, useEffectEvent, useState } from "react";
import { useEditor } from "../editor/editor-context.ts";
import { useT } from "../language/language.ts";
import type { MapContent, MapOutline } from "../map/map-props.ts";
import { Choice, Segmented } from "../ui/field.tsx";
import { surroundings } from "./surroundings.ts";
import type { Comparison } from "./use-comparison.ts";

/** Where more of the units move than this, fading the rest only makes the new districts harder to read. */
const REDRAWN_SHARE = 0.3;
const FRAME_MARGIN = 0.06;
const SHOWINGS = ["before", "after", "both"] as const;
type Showing = (typeof SHOWINGS)[number];

export const ringAround = (units: readonly number[]): MapOutline => ({ id: "ring", units, color: "#143e6b", width: 3 });

export interface MapOptions {
  /** What the two plans are called on the map, where "Before" and "After" would not do. */
  names?: [before: string, after: string];
  /** District names and colours; the live plan's by default. */
  labels?: MapContent["labels"];
  conflicts?: readonly number[];
  /** Starts with the whole map in full colour. */
  whole?: boolean;
  /** The moves will keep changing, so the map does not close in on them. */
  moving?: boolean;
  onClose(): void;
}

interface MapSwitchProps extends MapOptions {
  comparison: Comparison;
  /** Units to draw a ring around. */
  ringed: readonly number[] | undefined;
  onPick(unit: number): void;
}

/** Puts a comparison on the editor's map for as long as it is mounted. */
export function MapSwitch({ comparison, names, labels, conflicts, ringed, ...props }: MapSwitchProps) {
  const t = useT();
  const { showOnMap, drawn, camera, shapes } = useEditor();
  const [showing, setShowing] = useState<Showing>("after");
  const [chosenFades, setFades] = useState<boolean>();
  const fades = chosenFades ?? (!props.whole && comparison.moves.length < comparison.after.length * REDRAWN_SHARE);
  const [beforeName, afterName] = names ?? [t("compare.before"), t("compare.after")];
  const shownLabels = labels ?? drawn.labels;
  const onPick = useEffectEvent(props.onPick);
  const onClose = useEffectEvent(props.onClose);

  const frame = useEffectEvent(() => {
    const units = comparison.moves.map(({ unit }) => unit);
    if (props.whole || props.moving || units.length === 0) camera.showAll();
    else camera.fit(surroundings(shapes, units), { margin: FRAME_MARGIN, byHand: true });
  });
  useEffect(() => frame(), []);

  useEffect(() => {
    const { moves } = comparison;
    const common = {
      labels: shownLabels,
      highlight: fades && moves.length > 0 ? moves.map(({ unit }) => unit) : null,
      marked: conflicts,
      outlines: ringed && [ringAround(ringed)],
    };
    const before = { ...common, assignment: comparison.before, caption: beforeName };
    const after = { ...common, assignment: comparison.after, caption: afterName };
    showOnMap({
      ...(showing === "before" ? before : after),
      beside: showing === "both" ? before : null,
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
