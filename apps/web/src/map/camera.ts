import type { Bounds } from "@wardroom/engine/region/shapes";
import { useState, useSyncExternalStore } from "react";
import { type Box, type Point, toBounds, toBox } from "./plane.ts";

/** The point of the plane in the middle of the map, and pixels to a step of the plane. */
interface Aim {
  x: number;
  y: number;
  scale: number;
}

export interface View extends Aim {
  width: number;
  height: number;
}

interface FitOptions {
  /** The share of the map's shorter side to leave clear at each edge. */
  margin?: number;
  /** The person asked for it, which ends following someone else. */
  byHand?: boolean;
}

const FLIGHT_MS = 350;
const HOME_MARGIN = 0.045;
/** A house across the screen. */
const NEAREST = 16;
/** How far past the whole region one may zoom out, as a share of its scale. */
const FARTHEST = 0.4;

const clamp = (value: number, low: number, high: number) => Math.min(high, Math.max(low, value));

export function toScreen({ x, y, scale, width, height }: View, point: Point): Point {
  return [(point[0] - x) * scale + width / 2, (point[1] - y) * scale + height / 2];
}

export function fromScreen({ x, y, scale, width, height }: View, pixel: Point): Point {
  return [(pixel[0] - width / 2) / scale + x, (pixel[1] - height / 2) / scale + y];
}

export function visibleBox(view: View): Box {
  return [...fromScreen(view, [0, 0]), ...fromScreen(view, [view.width, view.height])];
}

/** Where a map looks. It never loses sight of the region, and keeps what was fitted in frame as the map is resized. */
export class Camera {
  view: View = { x: 0, y: 0, scale: 1, width: 0, height: 0 };
  private region: Box | null = null;
  private framed: { box: Box; margin: number } | null = null;
  private flight = 0;
  private readonly listeners = new Set<(byHand: boolean) => void>();

  readonly subscribe = (listener: (byHand: boolean) => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  /** Called by the map, with its region and its size. */
  mount(bounds: Bounds, width: number, height: number): void {
    const region = toBox(bounds);
    if (this.region ? String(region) !== String(this.region) : !this.framed) {
      this.framed = { box: region, margin: HOME_MARGIN };
    }
    this.region = region;
    this.view = { ...this.view, width, height };
    cancelAnimationFrame(this.flight);
    this.show(this.framed ? this.aimAt(this.framed.box, this.framed.margin) : this.view, false);
  }

  visibleBounds(): Bounds {
    return toBounds(visibleBox(this.view));
  }

  fit(bounds: Bounds, { margin = 0, byHand = false }: FitOptions = {}): void {
    this.framed = { box: toBox(bounds), margin };
    if (this.region) this.flyTo(this.aimAt(this.framed.box, margin), byHand);
  }

  showAll(): void {
    if (this.region) this.fit(toBounds(this.region), { margin: HOME_MARGIN, byHand: true });
  }

  /** Drags what is under the pixel `from` to the pixel `to`, and zooms around it. */
  drag(from: Point, to: Point, factor = 1): void {
    const { width, height } = this.view;
    const [x, y] = fromScreen(this.view, from);
    const scale = this.allowedScale(this.view.scale * factor);
    this.framed = null;
    cancelAnimationFrame(this.flight);
    this.show({ x: x - (to[0] - width / 2) / scale, y: y - (to[1] - height / 2) / scale, scale }, true);
  }

  zoomBy(factor: number): void {
    this.framed = null;
    this.flyTo({ ...this.view, scale: this.allowedScale(this.view.scale * factor) }, true);
  }

  private aimAt([left, top, right, bottom]: Box, margin: number): Aim {
    const { width, height } = this.view;
    const clear = 2 * margin * Math.min(width, height);
    const scale = Math.min((width - clear) / (right - left), (height - clear) / (bottom - top), NEAREST);
    return { x: (left + right) / 2, y: (top + bottom) / 2, scale };
  }

  private allowedScale(scale: number): number {
    return clamp(scale, this.region ? this.aimAt(this.region, HOME_MARGIN).scale * FARTHEST : 0, NEAREST);
  }

  private flyTo(to: Aim, byHand: boolean): void {
    const from = this.view;
    const duration = matchMedia("(prefers-reduced-motion: reduce)").matches ? 0 : FLIGHT_MS;
    const start = performance.now();
    const step = () => {
      const time = duration > 0 ? Math.min(1, (performance.now() - start) / duration) : 1;
      const mix = (a: number, b: number) => b + (a - b) * (1 - time) ** 3;
      // Mixing the span in view rather than the scale keeps each point on a straight path.
      this.show({ x: mix(from.x, to.x), y: mix(from.y, to.y), scale: 1 / mix(1 / from.scale, 1 / to.scale) }, byHand);
      if (time < 1) this.flight = requestAnimationFrame(step);
    };
    cancelAnimationFrame(this.flight);
    step();
  }

  private show({ x, y, scale }: Aim, byHand: boolean): void {
    if (!this.region || !Number.isFinite(x + y + scale) || scale <= 0) return;
    const [left, top, right, bottom] = this.region;
    this.view = { ...this.view, x: clamp(x, left, right), y: clamp(y, top, bottom), scale };
    for (const listener of this.listeners) listener(byHand);
  }
}

export function useCamera(): Camera {
  return useState(() => new Camera())[0];
}

export function useView(camera: Camera): View {
  return useSyncExternalStore(camera.subscribe, () => camera.view);
}
