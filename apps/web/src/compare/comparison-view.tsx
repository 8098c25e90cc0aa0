import "./compare.css";
import { type Place, placeAround } from "@wardroom/engine/revise/place";
import { summarise } from "@wardroom/engine/revise/summary";
import { type ReactNode, useMemo, useRef, useState } from "react";
import { remembered } from "../app/remembered.ts";
import { useEditorFrame } from "../editor/editor-context.ts";
import { useT } from "../language/language.ts";
import { type MapOptions, MapSwitch } from "./map-switch.tsx";
import { PlaceEffect } from "./place-effect.tsx";
import { ScoreChanges } from "./score-changes.tsx";
import { Sentences } from "./sentences.tsx";
import type { Comparison } from "./use-comparison.ts";

interface ComparisonViewProps extends MapOptions {
  comparison: Comparison;
  /** Units to ring on the map instead of the chosen place. */
  ringed?: readonly number[];
  onChoosePlace?(): void;
  /** Shown under what happens to the chosen place. */
  aboutPlace?(place: Place): ReactNode;
}

/** Two plans on the map, in words, for one neighborhood, and in figures. */
export function ComparisonView({ comparison, ringed, onChoosePlace, aboutPlace, ...map }: ComparisonViewProps) {
  const t = useT();
  const { plan, region, zoomTo } = useEditorFrame();
  // A resident looks at one revision after another for the same neighborhood.
  const home = remembered<number>(`place:${plan.regionId}`);
  const [unit, setUnit] = useState(home.read);
  const place = useMemo(() => (unit === undefined ? undefined : placeAround(region, unit)), [region, unit]);
  const effect = useRef<HTMLElement>(null);
  const { moves, scoreBefore, scoreAfter } = comparison;

  function choose(chosen: number | undefined): void {
    setUnit(chosen);
    home.write(chosen);
    onChoosePlace?.();
  }

  return (
    <>
      <MapSwitch
        {...map}
        comparison={comparison}
        ringed={ringed ?? place?.units}
        onPick={(picked) => {
          choose(picked);
          effect.current?.scrollIntoView({ block: "start" });
        }}
      />
      <PlaceEffect
        ref={effect}
        comparison={comparison}
        place={place}
        onChoose={(chosen) => {
          choose(chosen);
          if (chosen !== undefined) zoomTo(placeAround(region, chosen).units);
        }}
      >
        {place && aboutPlace?.(place)}
      </PlaceEffect>
      <Sentences label={t("compare.summary")} messages={summarise(region, moves, scoreBefore, scoreAfter)} />
      <ScoreChanges comparison={comparison} />
    </>
  );
}
