import { type StoreApi, useStore } from "zustand";
import { arcsAround } from "./borders.ts";
import { type Camera, fromScreen, toScreen, useView, type View } from "./camera.ts";
import { unitAt, unitsSwept } from "./hit-test.ts";
import type { PlanMapProps } from "./map-props.ts";
import type { Point } from "./plane.ts";
import type { PointerMarks } from "./pointer-handlers.ts";
import { UnitFacts } from "./unit-facts.tsx";
import { geometryOf, type UnitGeometry } from "./unit-geometry.ts";

const TOOLTIP = { width: 260, height: 190, gap: 16 };

function outlinePath(geometry: UnitGeometry, units: readonly number[], view: View): string {
  const { points, arcStarts } = geometry;
  let path = "";
  for (const arc of arcsAround(geometry, units)) {
    for (let at = arcStarts[arc]; at < arcStarts[arc + 1]; at++) {
      const [x, y] = toScreen(view, [points[at * 2], points[at * 2 + 1]]);
      path += `${at === arcStarts[arc] ? "M" : "L"}${x.toFixed(1)} ${y.toFixed(1)}`;
    }
  }
  return path;
}

/** Beside the pointer, on the side that has room. */
function tooltipPlace([x, y]: Point, { width, height }: View, radius: number) {
  const gap = TOOLTIP.gap + radius * Math.SQRT1_2;
  return {
    ...(x + gap + TOOLTIP.width > width && x > width / 2 ? { right: width - x + gap } : { left: x + gap }),
    ...(y + gap + TOOLTIP.height > height && y > height / 2 ? { bottom: height - y + gap } : { top: y + gap }),
  };
}

/** The brush's circle, the ring being drawn, and what a click would touch. Not WebGL, so pointing redraws no map. */
export function PointerLayer({
  camera,
  marks,
  ...props
}: PlanMapProps & { camera: Camera; marks: StoreApi<PointerMarks> }) {
  const { shapes, brush, reach, tooltip } = props;
  const view = useView(camera);
  const { at, pressed, ring } = useStore(marks);
  const radius = brush?.radius ?? 0;
  const point = at && !pressed ? fromScreen(view, at) : null;
  const unit = point && unitAt(shapes, point);
  const under =
    point && unit !== null ? (radius > 0 ? unitsSwept(shapes, point, point, radius / view.scale) : [unit]) : [];
  const reached = reach && under.length > 0 ? reach(under) : under;
  const outline = outlinePath(geometryOf(shapes), reached, view);
  return (
    <>
      <svg className="map-layer map-pointer" aria-hidden="true">
        <path className="map-pointer-casing" d={outline} />
        <path d={outline} />
        {at && radius > 0 && <circle cx={at[0]} cy={at[1]} r={radius} />}
        {ring && <polygon points={ring.join(" ")} />}
      </svg>
      {at && unit !== null && tooltip !== false && (
        <div className="map-tooltip" style={tooltipPlace(at, view, radius)} aria-hidden>
          {tooltip ? tooltip(unit, reached) : <UnitFacts {...props} unit={unit} />}
        </div>
      )}
    </>
  );
}
