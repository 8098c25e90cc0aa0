import type { DistrictLabel } from "@wardroom/schema/plan/plan-state";
import type { Position } from "geojson";
import { merge, mesh } from "topojson-client";
import type { GeometryObject, MultiPolygon, Polygon } from "topojson-specification";
import type { Assignment, Region } from "../region/region.ts";
import type { Bounds, RegionShapes, UnitTopology } from "../region/shapes.ts";
import { labelUnits } from "./label-units.ts";
import { districtColor, UNASSIGNED_COLOR } from "./palette.ts";

export interface SvgOptions {
  /** The longer side, in pixels. */
  size?: number;
  /** What a screen reader calls the map. */
  title?: string;
  labels?: ReadonlyMap<number, DistrictLabel>;
  /** Zooms to one district and greys the others. */
  district?: number;
  /** No numbers, level lines or barriers. */
  thumbnail?: boolean;
  /** Takes the place of the districts' colours, and adds a key under the map. */
  shading?: SvgShading;
}

export interface SvgShading {
  name: string;
  /** For each unit. */
  colors: string[];
  key: { color: string; text: string }[];
}

const INK = "#1f2328";
const WATER = "#2b6cb0";

const escapeXml = (text: string) => text.replace(/[<>&"']/g, (character) => `&#${character.charCodeAt(0)};`);

/** A plan as a standalone SVG document. */
export function planSvg(
  { region, shapes }: { region: Region; shapes: RegionShapes },
  assignment: Assignment,
  { size = 900, title = region.name, labels, district: chosen, thumbnail = false, shading }: SvgOptions = {},
): string {
  const { topology } = shapes;
  const units = topology.objects.units.geometries;
  const outlines = dissolve(topology, assignment);
  const zoomed = chosen === undefined ? undefined : outlines.get(chosen);
  const { width, height, project } = fit(zoomed ? boundsOf(zoomed.flat()) : shapes.bounds, size);
  const isShown = (district: number) => chosen === undefined || district === chosen;
  const trace = (lines: Position[][]) => lines.map((line) => tracePath(line.map(project))).join("");

  const shades = [...dissolve(topology, shading?.colors ?? [])].map(
    ([color, rings]) => `<path fill="${escapeXml(color)}" fill-rule="evenodd" d="${trace(rings)}"/>`,
  );
  const parts = [...outlines].map(([district, rings]) => {
    const color = isShown(district) ? (labels?.get(district)?.color ?? districtColor(district)) : UNASSIGNED_COLOR;
    const stroke = `stroke="${INK}" stroke-width="${thumbnail ? 0.6 : 1.5}"`;
    return `<path fill="${shading ? "none" : escapeXml(color)}" fill-rule="evenodd" ${stroke} d="${trace(rings)}"/>`;
  });
  if (!thumbnail) {
    const positions = new Map<GeometryObject, number>(units.map((shape, unit) => [shape, unit]));
    const groupOf = (shape: GeometryObject) => {
      const unit = positions.get(shape) ?? 0;
      return region.levels[0]?.groupOf[unit] ?? unit;
    };
    const levelLines = mesh(topology, topology.objects.units, (a, b) => groupOf(a) !== groupOf(b)).coordinates;
    const barrierLines = shapes.barriers.flatMap(({ lines }) => lines);
    parts.push(`<path fill="none" stroke="${INK}" stroke-opacity=".25" stroke-width=".6" d="${trace(levelLines)}"/>`);
    parts.push(
      `<path fill="none" stroke="${WATER}" stroke-opacity=".6" stroke-width="1.2" d="${trace(barrierLines)}"/>`,
    );
    const type = `font-family="sans-serif" font-weight="700" font-size="${Math.max(11, size / 50)}" text-anchor="middle"`;
    parts.push(`<g ${type} fill="${INK}" stroke="#fff" stroke-width="3.5" paint-order="stroke">`);
    for (const [district, unit] of labelUnits(region, assignment)) {
      const [x, y] = project(shapes.innerPoints[unit]);
      const name = labels?.get(district)?.name;
      parts.push(
        `<text x="${x}" y="${y}" dy=".35em">${escapeXml(name ? `${district} ${name}` : `${district}`)}</text>`,
      );
    }
    parts.push("</g>");
  }
  const key = shading ? drawKey(shading, height, size) : { picture: "", bottom: height };
  const frame = `width="${width}" height="${key.bottom}" viewBox="0 0 ${width} ${key.bottom}" stroke-linejoin="round"`;
  const picture = [...shades, ...parts, key.picture].join("");
  return `<svg xmlns="http://www.w3.org/2000/svg" role="img" ${frame}><title>${escapeXml(title)}</title>${picture}</svg>\n`;
}

/** The rings around the units that have each value. */
function dissolve<Value>(topology: UnitTopology, values: ArrayLike<Value>): Map<Value, Position[][]> {
  const members = new Map<Value, (Polygon | MultiPolygon)[]>();
  topology.objects.units.geometries.slice(0, values.length).forEach((shape, unit) => {
    if (shape.type !== "Polygon" && shape.type !== "MultiPolygon") return;
    if (!members.has(values[unit])) members.set(values[unit], []);
    members.get(values[unit])?.push(shape);
  });
  return new Map([...members].map(([value, own]) => [value, merge(topology, own).coordinates.flat()]));
}

/** One row for each shade, so that it fits under a narrow map too. */
function drawKey({ name, key }: SvgShading, top: number, size: number) {
  const [left, row] = [Math.round(size * 0.03), Math.round(size / 50)];
  const rows = key.map(({ color, text }, at) => {
    const y = top + (at + 1.4) * row;
    const swatch = `<rect x="${left}" y="${y}" width="${row}" height="${row}" fill="${escapeXml(color)}" stroke="#bbb"/>`;
    return `${swatch}<text x="${left + row * 1.5}" y="${y}" dy="1.1em">${escapeXml(text)}</text>`;
  });
  const heading = `<text x="${left}" y="${top + row}" font-weight="700">${escapeXml(name)}</text>`;
  return {
    picture: `<g font-family="sans-serif" font-size="${row * 0.7}" fill="${INK}">${heading}${rows.join("")}</g>`,
    bottom: top + (key.length + 2) * row + left,
  };
}

function boundsOf(points: Position[]): Bounds {
  return points.reduce<Bounds>(
    ([west, south, east, north], [x, y]) => [
      Math.min(west, x),
      Math.min(south, y),
      Math.max(east, x),
      Math.max(north, y),
    ],
    [Infinity, Infinity, -Infinity, -Infinity],
  );
}

/** Mercator, as on screen, to a tenth of a pixel. */
function fit([west, south, east, north]: Bounds, size: number) {
  const northing = (latitude: number) => (Math.asinh(Math.tan((latitude * Math.PI) / 180)) * 180) / Math.PI;
  const [across, down, top] = [east - west, northing(north) - northing(south), northing(north)];
  const margin = size * 0.03;
  const scale = (size - 2 * margin) / (Math.max(across, down) || 1);
  const tenths = (value: number) => Math.round((margin + value * scale) * 10) / 10;
  return {
    width: Math.round(across * scale + 2 * margin),
    height: Math.round(down * scale + 2 * margin),
    project: ([longitude, latitude]: Position) => [tenths(longitude - west), tenths(top - northing(latitude))],
  };
}

/** Leaves out points within half a pixel of the last one kept, which is most of them in a thumbnail. */
function tracePath(points: Position[]): string {
  let last = points[0];
  const kept = points.filter((point, at) => {
    const tooNear = Math.abs(point[0] - last[0]) + Math.abs(point[1] - last[1]) < 0.5;
    if (tooNear && at > 0 && at < points.length - 1) return false;
    last = point;
    return true;
  });
  return `M${kept.join(" ")}`;
}
