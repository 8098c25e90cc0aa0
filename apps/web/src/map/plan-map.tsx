import "./map.css";
import { useCallback, useEffect, useEffectEvent, useLayoutEffect, useRef, useState } from "react";
import { createStore } from "zustand";
import { lazyPart } from "../app/lazy-part.tsx";
import { useT } from "../language/language.ts";
import { useCamera } from "./camera.ts";
import { listenToGestures } from "./gestures.ts";
import { MapCanvas } from "./map-canvas.tsx";
import { MapLabels } from "./map-labels.tsx";
import { MapPins } from "./map-pins.tsx";
import type { PlanMapProps } from "./map-props.ts";
import { type PointerMarks, pointerHandlers } from "./pointer-handlers.ts";
import { PointerLayer } from "./pointer-layer.tsx";
import { hasWebGl } from "./webgl/support.ts";
import { ZoomButtons } from "./zoom-buttons.tsx";

const StreetMap = lazyPart(async () => (await import("./street-map.tsx")).StreetMap);
const MapWithoutWebGl = lazyPart(async () => (await import("./map-without-webgl.tsx")).MapWithoutWebGl);

/** One plan on a map that fills its parent. */
export function PlanMap(props: PlanMapProps) {
  const [failed, setFailed] = useState(false);
  const fail = useCallback(() => setFailed(true), []);
  if (!hasWebGl()) return <MapWithoutWebGl {...props} />;
  if (failed) return <MapWithoutWebGl {...props} onRetry={() => setFailed(false)} />;
  return <MovingMap key={props.shapes.bounds.join()} {...props} onFail={fail} />;
}

function MovingMap({ onFail, ...props }: PlanMapProps & { onFail(): void }) {
  const t = useT();
  const ownCamera = useCamera();
  const { region, shapes, camera = ownCamera, caption, pins, streetStyle, large, className = "", children } = props;
  const surface = useRef<HTMLDivElement>(null);
  const [marks] = useState(() => createStore<PointerMarks>(() => ({ at: null, pressed: false, ring: null })));
  const [measured, setMeasured] = useState(false);
  const handlers = useEffectEvent(() => pointerHandlers(props, camera, marks));

  useLayoutEffect(() => {
    const element = surface.current as HTMLElement;
    const observer = new ResizeObserver(
      ([
        {
          contentRect: { width, height },
        },
      ]) => {
        if (width === 0 || height === 0) return;
        camera.mount(shapes.bounds, width, height);
        setMeasured(true);
      },
    );
    // What is in view, for scripts and tests that need to find a place on screen.
    const unsubscribe = camera.subscribe(() => element.setAttribute("data-bounds", camera.visibleBounds().join()));
    observer.observe(element);
    return () => {
      observer.disconnect();
      unsubscribe();
    };
  }, [camera, shapes]);

  useEffect(() => listenToGestures(surface.current as HTMLElement, camera, () => handlers()), [camera]);

  const cursor = props.cursor ?? (props.brush || props.onLasso ? "crosshair" : props.onPick ? "pointer" : "grab");
  return (
    <div className={`map ${large ? "map-large" : ""} ${className}`}>
      {measured && streetStyle && <StreetMap key={streetStyle} style={streetStyle} camera={camera} />}
      {measured && <MapCanvas {...props} camera={camera} onFail={onFail} />}
      {measured && <MapLabels {...props} camera={camera} />}
      <div
        ref={surface}
        className="map-surface"
        style={{ cursor }}
        role="application"
        aria-label={t("map.movable", { name: caption ?? t("map.label", { region: region.name }) })}
        // biome-ignore lint/a11y/noNoninteractiveTabindex: the arrow keys move the map
        tabIndex={0}
      />
      {measured && <PointerLayer {...props} camera={camera} marks={marks} />}
      {measured && pins && <MapPins pins={pins} camera={camera} />}
      {caption && <p className="map-caption map-card">{caption}</p>}
      <ZoomButtons camera={camera} />
      {children}
    </div>
  );
}
