import { memo, useMemo } from "react";
import { useThrottled } from "../ui/use-throttled.ts";
import { type Camera, toScreen, useView, type View } from "./camera.ts";
import { districtHearts, sampleUnits } from "./district-hearts.ts";
import type { MapLabel, PlanMapProps } from "./map-props.ts";
import { type Box, distance, type Point, toBox, toPlane } from "./plane.ts";

/** Numbers that chased the brush, or slid about as the map moves, would be hard to read. */
const RELABEL_MS = 400;
const MOST_PLACE_NAMES = 45;
/** On a smaller map, place names would cover the districts. */
const NAMED_REGION_PIXELS = 520;
const NUMBER_PIXELS = 20;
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

type LabelProps = Pick<PlanMapProps, "shapes" | "assignment" | "labels" | "placeLabels" | "large" | "hideNumbers"> & {
  camera: Camera;
};

const Labels = memo(({ shapes, assignment, labels, placeLabels = [], large, hideNumbers, camera }: LabelProps) => {
  const view = useView(camera);
  const settledView = useThrottled(view, RELABEL_MS);
  const grid = useMemo(() => sampleUnits(shapes, settledView), [shapes, settledView]);
  const hearts = useMemo(() => (hideNumbers ? [] : districtHearts(grid, assignment)), [grid, assignment, hideNumbers]);
  const magnified = large ? 1.5 : 1;
  const numbers: { district: number; name?: string; pixel: Point; box: Box }[] = [];
  for (const [district, heart] of hearts) {
    const name = labels?.get(district)?.name;
    const pixel = toScreen(view, heart);
    const box = around(pixel, Math.max(14, (name?.length ?? 0) * 4) * magnified, (name ? 30 : 14) * magnified);
    const isClear = numbers.every((other) => distance(other.pixel, pixel) > NUMBER_PIXELS * magnified);
    if (isClear) numbers.push({ district, name, pixel, box });
  }
  const [left, top, right, bottom] = toBox(shapes.bounds);
  const isRoomy = Math.max(right - left, bottom - top) * view.scale >= NAMED_REGION_PIXELS;
  const names = roomyNames(
    isRoomy ? placeLabels : [],
    view,
    numbers.map(({ box }) => box),
    magnified,
  );
  // The words are drawn by CSS, so that finding text in the page and screen readers pass over them.
  return (
    <div className="map-layer" aria-hidden>
      {names.map(({ key, text, pixel }) => (
        <span key={key} className="map-place" style={placedAt(pixel)} data-text={text} />
      ))}
      {numbers.map(({ district, name, pixel }) => (
        <span key={district} className="map-number" style={placedAt(pixel)} data-text={district} data-name={name} />
      ))}
    </div>
  );
});

export function MapLabels({ shapes, assignment, labels, placeLabels, large, hideNumbers, camera }: LabelProps) {
  const settled = useThrottled(assignment, RELABEL_MS);
  return <Labels {...{ shapes, labels, placeLabels, large, hideNumbers, camera }} assignment={settled} />;
}
