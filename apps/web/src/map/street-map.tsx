import "maplibre-gl/dist/maplibre-gl.css";
import { Map as MapLibre, setWorkerUrl } from "maplibre-gl";
import workerUrl from "maplibre-gl/dist/maplibre-gl-worker.mjs?worker&url";
import { useEffect, useRef, useState } from "react";
import { translate } from "../language/language.ts";
import { toast } from "../ui/toast.tsx";
import type { Camera } from "./camera.ts";
import { toLonLat, WORLD } from "./plane.ts";

setWorkerUrl(workerUrl);

/** MapLibre's world is this many pixels wide at zoom 0. */
const TILE_PIXELS = 512;

function aim({ view: { x, y, scale } }: Camera) {
  return { center: toLonLat([x, y]), zoom: Math.log2((scale * WORLD) / TILE_PIXELS) };
}

/** A style's credits are HTML from another site, so only their words are shown. */
function creditsOf(streets: MapLibre): string {
  const credits = Object.keys(streets.getStyle().sources).map((id) => streets.getSource(id)?.attribution ?? "");
  return new DOMParser().parseFromString([...new Set(credits)].join(" "), "text/html").body.textContent.trim();
}

/** Streets beneath the districts, from any MapLibre style. It only follows the camera. */
export function StreetMap({ style, camera }: { style: string; camera: Camera }) {
  const holder = useRef<HTMLDivElement>(null);
  const [credits, setCredits] = useState<string | null>(null);
  useEffect(() => {
    const container = holder.current as HTMLElement;
    const streets = new MapLibre({ container, style, interactive: false, attributionControl: false, ...aim(camera) });
    streets.once("load", () => setCredits(creditsOf(streets)));
    streets.once("error", () => toast(translate("map.streetsFailed"), "bad"));
    const unsubscribe = camera.subscribe(() => streets.jumpTo(aim(camera)));
    return () => {
      unsubscribe();
      streets.remove();
    };
  }, [style, camera]);
  return (
    <>
      <div className="map-layer map-streets" data-loaded={credits !== null} inert>
        <div ref={holder} />
      </div>
      {credits && <p className="map-credits">{credits}</p>}
    </>
  );
}
