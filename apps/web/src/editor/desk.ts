import type { Message } from "@wardroom/schema/messages/message";
import { createStore, type StoreApi } from "zustand";
import type { MapPin } from "../map/map-props.ts";
import type { MapPick, MapView } from "./editor-context.ts";

export const TOOLS = ["pan", "brush", "eraser", "fill", "rectangle", "lasso", "lock"] as const;
export type Tool = (typeof TOOLS)[number];

export const LARGEST_RADIUS = 60;

export interface ToolSettings {
  tool: Tool;
  district: number;
  /** A position in the region's levels, or -1 for single units. */
  level: number;
  /** In pixels. */
  radius: number;
  onlyUnassigned: boolean;
  /** The lock tool frees what it touches. */
  unlocks: boolean;
}

export interface LayerChoices {
  /** An attribute's position, or "density"; null shows district colours. */
  shadeBy: number | "density" | null;
  /** The ids of the layers that are on, such as "numbers" or "barrier:0". */
  layers: readonly string[];
  /** The plan whose borders are drawn over this one: "map.N" of the region, or "plan.ID". */
  compared: { source: string; name: string } | null;
  /** The proceeding whose communities are shown. */
  communitiesOf: string | null;
  streetStyle: string | null;
}

/** Places to look at one after another, such as the stray pieces of a district. */
export interface Tour {
  title: Message;
  /** Tells the problem that it shows from the plan's others. */
  problem?: string;
  stops: { name?: string; units: number[] }[];
  at: number;
}

/** What one person has chosen in an open plan. None of it is shared or stored. */
export interface DeskState extends ToolSettings, LayerChoices {
  view: MapView | null;
  pins: Record<string, readonly MapPin[]>;
  picking: { kind: "unit" | "point" | "area"; finish(pick: MapPick | null): void } | null;
  /** The place whose card is open. */
  place: { name?: string; units: number[] } | null;
  tour: Tour | null;
  /** How much of a phone's screen the panel takes. */
  sheet: "low" | "half" | "full";
}

export type Desk = StoreApi<DeskState>;

export function createDesk(panelAsked: boolean): Desk {
  // The first thing that a finger does to a map is drag it, and that must not redraw a district.
  const byTouch = matchMedia("(pointer: coarse)").matches;
  return createStore<DeskState>(() => ({
    tool: byTouch ? "pan" : "brush",
    district: 1,
    level: -1,
    radius: 8,
    onlyUnassigned: false,
    unlocks: false,
    shadeBy: null,
    layers: ["numbers", "places"],
    compared: null,
    communitiesOf: null,
    streetStyle: null,
    view: null,
    pins: {},
    picking: null,
    place: null,
    tour: null,
    sheet: panelAsked ? "half" : "low",
  }));
}

/** Choosing a district means to paint with it. */
export function chooseDistrict(desk: Desk, district: number): void {
  desk.setState(({ tool }) => ({ district, tool: ["fill", "rectangle", "lasso"].includes(tool) ? tool : "brush" }));
}
