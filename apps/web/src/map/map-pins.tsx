import { memo } from "react";
import { type Camera, toScreen, useView } from "./camera.ts";
import { placedAt } from "./map-labels.tsx";
import type { MapPin } from "./map-props.ts";
import { distance, type Point, toPlane } from "./plane.ts";

/** Pins nearer than this would cover each other. */
const PIN_PIXELS = 28;

export const MapPins = memo(({ pins, camera }: { pins: readonly MapPin[]; camera: Camera }) => {
  const view = useView(camera);
  const stacks: { pin: MapPin; pixel: Point; beneath: number }[] = [];
  for (const pin of pins.toSorted((a, b) => Number(b.selected ?? 0) - Number(a.selected ?? 0))) {
    const pixel = toScreen(view, toPlane(pin.at));
    if (pixel[0] < 0 || pixel[1] < PIN_PIXELS || pixel[0] > view.width || pixel[1] > view.height) continue;
    const stack = stacks.find((other) => distance(other.pixel, pixel) < PIN_PIXELS * Math.SQRT2);
    if (stack) stack.beneath++;
    else stacks.push({ pin, pixel, beneath: 0 });
  }
  return (
    <div className="map-layer">
      <svg className="map-layer map-areas" aria-hidden="true">
        {pins.map(
          ({ id, area, selected }) =>
            area && (
              <polygon
                key={id}
                data-selected={selected}
                points={area.map((at) => toScreen(view, toPlane(at))).join(" ")}
              />
            ),
        )}
      </svg>
      {stacks.map(({ pin, pixel, beneath }) => (
        <button
          key={pin.id}
          type="button"
          className={`map-pin map-pin-${pin.tone ?? "accent"}`}
          style={placedAt(pixel)}
          aria-label={pin.label}
          title={pin.label}
          aria-current={pin.selected || undefined}
          data-text={pin.text}
          data-stacked={beneath > 0 || undefined}
          onClick={() => {
            // Coming closer parts a stack of pins.
            if (beneath > 0) camera.drag(pixel, [view.width / 2, view.height / 2], 2.5);
            pin.onClick?.();
          }}
        />
      ))}
    </div>
  );
});
