import { labelUnits } from "@wardroom/engine/draw/label-units";
import { memo, useMemo } from "react";
import { useThrottled } from "../ui/use-throttled.ts";
import { type Camera, toScreen, useView, type View } from "./camera.ts";
import type { MapLabel, PlanMapProps } from "./map-props.ts";
import { type Box, type Point, toPlane } from "./plane.ts";

/** Finding the heart of every district reads the whole region. */
const RELABEL_MS = 400;
const MOST_PLACE_NAMES = 45;
const LETTER_PIXELS = 6.2;

const overlap = (a: Box, b: Box) => a[0] < b[2] && b[0] < a[2] && a[1] < b[3] && b[1] < a[3];
const around = ([x, y]: Point, across: number, down: number): Box => [x - across, y - down, x + across, y + down];
export const placedAt = ([x, y]: Point) => ({ translate: `${Math.round(x)}px ${Math.round(y)}px` });

/** As many names as have room, earlier ones first. */
function roomyNames(names: readonly MapLabel[], view: View, numbers: Box[], magnified: number) {
  const shown: { key: number; text: string; pixel: Point; room: Box }[] = [];
  for (const [key, { text, at }] of names.entries()) {
    const pixel = toScreen(view, toPlane(at));
    const half = (text.length * LETTER_PIXELS * magnified) / 2;
    const box = around(pixel, half, 8 * magnified);
    if (box[0] < 0 || box[1] < 0 || box[2] > view.width || box[3] > view.height) continue;
    if (numbers.some((number) => overlap(number, box)) || shown.some(({ room }) => overlap(room, box))) continue;
    if (shown.push({ key, text, pixel, room: around(pixel, half + 34, 46 * magnified) }) === MOST_PLACE_NAMES) break;
  }
  return shown;
}

type LabelProps = Pick<
  PlanMapProps,
  "region" | "shapes" | "assignment" | "labels" | "placeLabels" | "large" | "hideNumbers"
> & {
  camera: Camera;
};

const Labels = memo(
  ({ region, shapes, assignment, labels, placeLabels = [], large, hideNumbers, camera }: LabelProps) => {
    const view = useView(camera);
    const hearts = useMemo(
      () => (hideNumbers ? [] : [...labelUnits(region, assignment)]),
      [region, assignment, hideNumbers],
    );
    const magnified = large ? 1.5 : 1;
    const numbers = hearts.map(([district, unit]) => ({
      district,
      name: labels?.get(district)?.name,
      pixel: toScreen(view, toPlane(shapes.innerPoints[unit])),
    }));
    const taken = numbers.map(({ name = "", pixel }) =>
      around(pixel, Math.max(16, name.length * 4) * magnified, (name ? 30 : 15) * magnified),
    );
    // The words are drawn by CSS, so that finding text in the page and screen readers pass over them.
    return (
      <div className="map-layer" aria-hidden>
        {roomyNames(placeLabels, view, taken, magnified).map(({ key, text, pixel }) => (
          <span key={key} className="map-place" style={placedAt(pixel)} data-text={text} />
        ))}
        {numbers.map(({ district, name, pixel }) => (
          <span key={district} className="map-number" style={placedAt(pixel)} data-text={district} data-name={name} />
        ))}
      </div>
    );
  },
);

export function MapLabels({ region, shapes, assignment, labels, placeLabels, large, hideNumbers, camera }: LabelProps) {
  const settled = useThrottled(assignment, RELABEL_MS);
  const shown = settled.length === assignment.length ? settled : assignment;
  return <Labels {...{ region, shapes, labels, placeLabels, large, hideNumbers, camera }} assignment={shown} />;
}
