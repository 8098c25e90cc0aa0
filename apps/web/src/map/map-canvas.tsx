import { useEffect, useLayoutEffect, useMemo, useRef, useState } from "react";
import { type Camera, useView } from "./camera.ts";
import type { PlanMapProps } from "./map-props.ts";
import { unitColors } from "./unit-colors.ts";
import { geometryOf } from "./unit-geometry.ts";
import { useStrokes } from "./use-strokes.ts";
import type { Renderer } from "./webgl/renderer.ts";

/** Lets the streets show through. */
const OVER_STREETS = 0.55;

/** The fills and lines. deck.gl is half of the page's script, so all else shows while it loads. */
export function MapCanvas({ camera, onFail, ...props }: PlanMapProps & { camera: Camera; onFail(): void }) {
  const { shapes, assignment, labels, locked, highlight, shading, streetStyle } = props;
  const holder = useRef<HTMLDivElement>(null);
  const [renderer, setRenderer] = useState<Renderer | null>(null);
  const [drawn, setDrawn] = useState(false);
  const view = useView(camera);
  const strokes = useStrokes(props, view);
  const colors = useMemo(
    () => unitColors({ assignment, labels, locked, highlight, shading }),
    [assignment, labels, locked, highlight, shading],
  );

  useEffect(() => {
    let wanted = true;
    let made: Renderer | undefined;
    const onError = () => wanted && onFail();
    import("./webgl/renderer.ts").then(({ Renderer }) => {
      if (!wanted || !holder.current) return;
      made = new Renderer(holder.current, geometryOf(shapes), { onDrawn: () => setDrawn(true), onError });
      setRenderer(made);
    }, onError);
    return () => {
      wanted = false;
      made?.release();
    };
  }, [shapes, onFail]);

  useLayoutEffect(() => renderer?.show({ view, colors, strokes, fillOpacity: streetStyle ? OVER_STREETS : 1 }));

  return <div ref={holder} className="map-layer" data-drawn={drawn} aria-hidden />;
}
