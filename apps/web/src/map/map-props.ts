import type { Assignment, Level, Region } from "@wardroom/engine/region/region";
import type { RegionShapes } from "@wardroom/engine/region/shapes";
import type { DistrictLabel } from "@wardroom/schema/plan/plan-state";
import type { LonLat } from "@wardroom/schema/text";
import type { Geometry } from "geojson";
import type { ReactNode } from "react";
import type { Camera } from "./camera.ts";

/** A button on the map. */
export interface MapPin {
  id: string;
  at: LonLat;
  /** What a screen reader calls it. */
  label: string;
  /** One or two characters shown inside it, such as a count. */
  text?: string;
  tone?: "accent" | "muted" | "warning";
  selected?: boolean;
  /** A ring drawn with the pin. */
  area?: LonLat[];
  onClick?(): void;
}

/** Lines over the districts: any geometry, or the border around some units. */
export interface MapOutline {
  id: string;
  geometries?: readonly Geometry[];
  units?: readonly number[];
  /** As #rrggbb. */
  color: string;
  /** In pixels. */
  width?: number;
}

/** A place name. Where names collide, earlier ones win. */
export interface MapLabel {
  text: string;
  at: LonLat;
}

/** What a map shows of one plan. Pass new arrays to change it: the map compares by identity. */
export interface MapContent {
  assignment: Assignment;
  labels?: ReadonlyMap<number, DistrictLabel>;
  /** 1 for a locked unit, which is hatched. */
  locked?: Uint8Array;
  /** Units that stand out, while the rest fade. */
  highlight?: readonly number[] | null;
  /** Units ringed in red, such as conflicts. */
  marked?: readonly number[] | null;
  /** Another plan, whose district borders are drawn over this one. */
  compareWith?: Assignment | null;
  outlines?: readonly MapOutline[];
  /** Shown at the top of the map, such as "Before". */
  caption?: string;
}

export interface MapBrush {
  /** In pixels; 0 touches only what the pointer itself passes over. */
  radius: number;
  start(): { add(units: number[]): void; end(): void };
}

export interface PlanMapProps extends MapContent {
  region: Region;
  shapes: RegionShapes;
  /** A #rrggbb for each unit, in place of district colours; null leaves a unit blank. */
  shading?: readonly (string | null)[] | null;
  /** The level whose borders show as light lines; by default the region's first. */
  level?: Level;
  hideNumbers?: boolean;
  /** The address of a MapLibre style to draw beneath the districts. */
  streetStyle?: string;
  placeLabels?: readonly MapLabel[];
  pins?: readonly MapPin[];
  /** From `useCamera()`. Maps that share one move together. */
  camera?: Camera;
  /** A click or tap; `unit` is null outside the region. */
  onPick?(pick: { unit: number | null; at: LonLat }): void;
  /** Dragging draws a ring instead of panning. */
  onLasso?(pick: { units: number[]; area: LonLat[]; at: LonLat }): void;
  /** The ring is a rectangle. */
  rectangle?: boolean;
  /** Dragging sweeps a brush instead of panning. */
  brush?: MapBrush;
  /** From the units under the pointer, those that a click would affect. They are outlined. */
  reach?(units: number[]): number[];
  /** Where the pointer is; null once it leaves. */
  onPoint?(at: LonLat | null): void;
  /** A CSS cursor. */
  cursor?: string;
  /** Replaces the usual tooltip; false turns it off. */
  tooltip?: ((unit: number, reached: number[]) => ReactNode) | false;
  /** What to offer where the map can only be a picture. */
  withoutWebGl?: ReactNode;
  /** Larger type, for a projector. */
  large?: boolean;
  className?: string;
  /** Drawn over the map. */
  children?: ReactNode;
}
