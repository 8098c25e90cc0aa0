import { InputError } from "@wardroom/schema/messages/input-error";
import type { LonLat } from "@wardroom/schema/text";
import type { Geometry } from "geojson";
import { shorten } from "../formats/text.ts";
import { boxOf, mapPositions, positionsOf } from "./geometry.ts";
import { type Crs, mapshaper, type Point } from "./mapshaper.ts";

/** A plane in metres that is conformal, and true to scale at the middle of the region. */
export interface Plane {
  project(at: LonLat): Point;
  /** Longitudes run on past ±180° in a region that spans the date line, so that it is drawn in one piece. */
  unproject(point: Point): LonLat;
}

/** Where the far side of the earth lands. */
const FAR_AWAY: Point = [1e9, 1e9];
const wrap = (degrees: number) => degrees - 360 * Math.round(degrees / 360);
export const wrapped = ([longitude, latitude]: LonLat): LonLat => [wrap(longitude), latitude];

export function planeAround(positions: Iterable<LonLat>): Plane {
  let first: number | undefined;
  function* unwrapped(): Generator<Point> {
    for (const [longitude, latitude] of positions) {
      first ??= longitude;
      yield [first + wrap(longitude - first), latitude];
    }
  }
  const [west, south, east, north] = boxOf(unwrapped());
  const [longitude, latitude] = [wrap((west + east) / 2), (south + north) / 2];
  const { parseCrsString, getProjTransform2 } = mapshaper().internal;
  const globe = parseCrsString("wgs84");
  const plane = parseCrsString(
    `+proj=sterea +lat_0=${latitude.toFixed(6)} +lon_0=${longitude.toFixed(6)} +datum=WGS84`,
  );
  const [forward, inverse] = [getProjTransform2(globe, plane), getProjTransform2(plane, globe)];
  return {
    project: (at) => forward(wrap(at[0]), at[1]) ?? FAR_AWAY,
    unproject(point) {
      const at = inverse(point[0], point[1]) ?? [longitude, latitude];
      return [longitude + wrap(at[0] - longitude), at[1]];
    },
  };
}

/** Takes the text of a .prj file, "EPSG:2272", an OGC name for that, or a PROJ string. Null is plain degrees. */
function parseCrs(file: string, text: string): Crs | null {
  if (/CRS:?84$|EPSG\W+(4326|4269|4258)$|^wgs ?84$/i.test(text)) return null;
  const { parsePrj, parseCrsString } = mapshaper().internal;
  const [, authority = "epsg", code] = /^(?:.*\b(epsg|esri)\b.*\D)?(\d{4,6})$/i.exec(text) ?? [];
  try {
    if (/^[A-Z_]+\s*\[/i.test(text)) return parsePrj(text);
    if (code) return parseCrsString(`+init=${authority.toLowerCase()}:${code}`);
    // +init and the grid options name files, which an upload may not do.
    if (/^\+proj=/.test(text) && !/init|grids/i.test(text.replace("+nadgrids=@null", ""))) return parseCrsString(text);
  } catch {
    // Refused below, like any other text that names no projection.
  }
  throw new InputError("gis.unknownCrs", { file, crs: shorten(text) });
}

/** Brings a file's shapes to longitude and latitude. */
export function toLonLat(file: string, geometries: (Geometry | null)[], crsText?: string): (Geometry | null)[] {
  const crs = crsText?.trim() ? parseCrs(file, crsText.trim()) : null;
  const [west, south, east, north] = boxOf(positionsOf(geometries));
  const fitsGlobe = west >= -360 && east <= 360 && south >= -90 && north <= 90;
  if (!crs || crs.is_latlong) {
    if (!fitsGlobe) throw new InputError("gis.noCrs", { file, x: east.toFixed(1), y: north.toFixed(1) });
    if (!crs) return geometries;
  } else if (
    fitsGlobe &&
    east - west < 30 &&
    north - south < 30 &&
    Math.abs(west) + Math.abs(south) > 1 &&
    west <= east
  ) {
    // Nobody districts a place 30 metres across: these are degrees under a stale .prj file.
    throw new InputError("gis.wrongCrs", { file });
  }
  const { parseCrsString, getProjTransform2 } = mapshaper().internal;
  const transform = getProjTransform2(crs, parseCrsString("wgs84"));
  const move = (point: Point) => {
    const at = transform(crs.is_latlong ? wrap(point[0]) : point[0], point[1]);
    if (at && Math.abs(at[1]) <= 90 && Number.isFinite(at[0])) return at;
    throw new InputError("gis.wrongCrs", { file });
  };
  return geometries.map((geometry) => geometry && mapPositions(geometry, move));
}
