import { kml } from "@tmcw/togeojson";
import { InputError } from "@wardroom/schema/messages/input-error";
import { DOMParser } from "@xmldom/xmldom";
import { isRecord } from "../formats/text.ts";
import type { Layer } from "./layer.ts";
import { readGeoJson } from "./read-geojson.ts";

const STYLING = /^(style|stroke|fill|icon|label-|visibility)/;

/** ArcGIS keeps a feature's columns only in its balloon, as an HTML table of names and values. */
function balloonColumns(description: unknown): Record<string, string> {
  const html = isRecord(description) ? description.value : description;
  if (typeof html !== "string") return {};
  const pairs = html.matchAll(/<t[dh][^<>]*>([^<>]+)<\/t[dh]>\s*<td[^<>]*>([^<>]*)<\/td>/gi);
  return Object.fromEntries([...pairs].map(([, name, value]) => [name.trim(), value.replace("&lt;Null&gt;", "")]));
}

export function readKml(file: string, text: string): Layer {
  let features: ReturnType<typeof kml>["features"];
  try {
    const parser = new DOMParser({
      onError(level, cause) {
        if (level !== "warning") throw new Error(cause);
      },
    });
    features = kml(parser.parseFromString(text.trimStart(), "text/xml") as unknown as Document).features;
  } catch {
    throw new InputError("gis.damaged", { file });
  }
  for (const feature of features) {
    const own = Object.entries(feature.properties ?? {}).filter(([name]) => !STYLING.test(name));
    feature.properties = { ...balloonColumns(feature.properties?.description), ...Object.fromEntries(own) };
  }
  return readGeoJson(file, { type: "FeatureCollection", features });
}
