import { polygonCentroid } from "d3-polygon";
import type { StoreApi } from "zustand";
import { type Camera, fromScreen } from "./camera.ts";
import type { GestureHandlers, Trace } from "./gestures.ts";
import { unitAt, unitsInside, unitsSwept } from "./hit-test.ts";
import type { MapBrush, PlanMapProps } from "./map-props.ts";
import { distance, type Point, toLonLat } from "./plane.ts";

/** What follows the pointer, in pixels. */
export interface PointerMarks {
  at: Point | null;
  pressed: boolean;
  ring: Point[] | null;
}

/** A lasso keeps a corner every few pixels. */
const LASSO_STEP_PIXELS = 5;

/** Turns gestures, in pixels, into the map's callbacks, in units. */
export function pointerHandlers(props: PlanMapProps, camera: Camera, marks: StoreApi<PointerMarks>): GestureHandlers {
  const { shapes, brush, onLasso, rectangle, onPick, onPoint } = props;
  const onPlane = (pixel: Point) => fromScreen(camera.view, pixel);

  function tap(pixel: Point) {
    onPick?.({ unit: unitAt(shapes, onPlane(pixel)), at: toLonLat(onPlane(pixel)) });
  }

  function sweep({ radius, start }: MapBrush, first: Point): Trace {
    const stroke = start();
    let last = onPlane(first);
    const move = (pixel: Point) => {
      const next = onPlane(pixel);
      stroke.add(unitsSwept(shapes, last, next, radius / camera.view.scale));
      last = next;
    };
    move(first);
    return { move, end: stroke.end, abandon: stroke.end };
  }

  function encircle(first: Point): Trace {
    let ring = [first];
    const abandon = () => marks.setState({ ring: null });
    return {
      abandon,
      move(to) {
        if (distance(to, rectangle ? first : ring[ring.length - 1]) < LASSO_STEP_PIXELS) return;
        ring = rectangle ? [first, [to[0], first[1]], to, [first[0], to[1]]] : [...ring, to];
        marks.setState({ ring });
      },
      end() {
        abandon();
        if (ring.length < 3) return tap(first);
        const corners = ring.map(onPlane);
        const middle = polygonCentroid(ring);
        const at = toLonLat(onPlane(middle.every(Number.isFinite) ? middle : first));
        onLasso?.({ units: unitsInside(shapes, corners), area: corners.map(toLonLat), at });
      },
    };
  }

  return {
    tap,
    startTrace: (at) => (brush ? sweep(brush, at) : onLasso ? encircle(at) : null),
    hover(at, pressed) {
      marks.setState({ at, pressed });
      onPoint?.(at && toLonLat(onPlane(at)));
    },
  };
}
