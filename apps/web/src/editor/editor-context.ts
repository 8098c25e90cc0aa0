import type { Region } from "@wardroom/engine/region/region";
import type { RegionShapes } from "@wardroom/engine/region/shapes";
import type { RuleBook } from "@wardroom/engine/rules/rule-book";
import type { Plan } from "@wardroom/schema/routes/plan";
import type { Score } from "@wardroom/schema/score";
import type { LonLat } from "@wardroom/schema/text";
import { createContext, use, useEffect, useState } from "react";
import { useStore } from "zustand";
import type { LivePlan } from "../live/live-plan.ts";
import type { Drawn } from "../live/live-types.ts";
import type { Camera } from "../map/camera.ts";
import type { MapContent, MapPin } from "../map/map-props.ts";
import type { Desk, DeskState } from "./desk.ts";

export type PanelName = "districts" | "revisions" | "comments" | "history";

/** Shown in place of the live plan, with painting off. Without an `assignment` it only decorates the live plan. */
export interface MapView extends Partial<MapContent> {
  /** A second map, to the left and in step. */
  beside?: MapContent | null;
  /** A click on the map while this view is up. */
  onPick?(unit: number): void;
  /** Called when the person presses "Back to the live plan". */
  onClose?(): void;
}

export interface MapPick {
  /** The unit clicked, or every unit inside the area. */
  units: number[];
  /** The point clicked, or the middle of the area. */
  at: LonLat;
  area?: LonLat[];
}

/** What stays the same while people paint. The functions never change. */
export interface EditorFrame {
  plan: Plan;
  region: Region;
  shapes: RegionShapes;
  book: RuleBook;
  live: LivePlan;
  camera: Camera;
  desk: Desk;
  showOnMap(view: MapView | null): void;
  /** Replaces the pins of one `source`, such as "comments". */
  setPins(pins: readonly MapPin[], source?: string): void;
  /** Null if the person cancels. */
  pickOnMap(kind: "unit" | "point" | "area"): Promise<MapPick | null>;
  zoomTo(units: readonly number[]): void;
  openPanel(name: PanelName): void;
}

interface ScoredPlan {
  drawn: Drawn;
  score: Score;
}

export const FrameContext = createContext<EditorFrame | null>(null);
export const ScoredContext = createContext<ScoredPlan | null>(null);

function provided<T>(value: T | null): T {
  if (!value) throw new Error("This component belongs inside the editor.");
  return value;
}

/** For components that need not render again at every brush move. */
export const useEditorFrame = (): EditorFrame => provided(use(FrameContext));

export function useEditor(): EditorFrame & ScoredPlan {
  return { ...useEditorFrame(), ...provided(use(ScoredContext)) };
}

export function useDesk<Part>(select: (state: DeskState) => Part): Part {
  return useStore(useEditorFrame().desk, select);
}

/** One part of the live plan, for components that need not render again when the others change. */
export function useDrawn<Part>(select: (drawn: Drawn) => Part): Part {
  return useStore(useEditorFrame().live.drawn, select);
}

/** The live plan at most once in `ms`, with no render in between. */
export function useDrawnSlowly(ms: number): Drawn {
  const { drawn } = useEditorFrame().live;
  const [shown, setShown] = useState(drawn.getState);
  useEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    function show() {
      timer = undefined;
      setShown(drawn.getState());
    }
    show();
    const stop = drawn.subscribe(() => {
      timer ??= setTimeout(show, ms);
    });
    return () => {
      stop();
      clearTimeout(timer);
    };
  }, [drawn, ms]);
  return shown;
}
