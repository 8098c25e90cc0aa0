import type { Bounds } from "@wardroom/engine/region/shapes";
import { useEffect } from "react";
import { useEditorFrame } from "../editor/editor-context.ts";
import { usePeers } from "../live/use-live.ts";

// These are components, not hooks, so that the peers' every cursor move renders nothing else.

/** The `view` field of the presenter's awareness state. `at` tells which of their windows moved last. */
interface SharedView {
  bounds: Bounds;
  at: number;
}

function isSharedView(view: unknown): view is SharedView {
  const { bounds, at } = (view ?? {}) as Partial<SharedView>;
  return Array.isArray(bounds) && bounds.length === 4 && [...bounds, at].every(Number.isFinite);
}

export function SharePresenterView() {
  const { camera, live, shapes } = useEditorFrame();
  useEffect(() => {
    const share = () => {
      if (camera.view.width === 0) return;
      // Only the region's part of the view: the empty sides of a wide screen would shrink the map on a phone.
      const bounds = camera
        .visibleBounds()
        .map((edge, side) => (side < 2 ? Math.max : Math.min)(edge, shapes.bounds[side]));
      live.setPresence("view", { bounds, at: Date.now() });
    };
    share();
    const stop = camera.subscribe(share);
    return () => {
      stop();
      live.setPresence("view", null);
    };
  }, [camera, live, shapes]);
  return null;
}

export function FollowPresenter({ presenterId, onMovedByHand }: { presenterId: string; onMovedByHand?(): void }) {
  const { camera, live } = useEditorFrame();
  const [latest] = usePeers(live)
    .filter(({ user }) => user.id === presenterId)
    .map(({ view }) => view)
    .filter(isSharedView)
    .sort((a, b) => b.at - a.at);
  const [west, south, east, north] = latest?.bounds ?? [0, 0, 0, 0];
  useEffect(() => {
    if (west < east && south < north) camera.fit([west, south, east, north], { margin: 0.03 });
  }, [camera, west, south, east, north]);
  useEffect(() => camera.subscribe((byHand) => byHand && onMovedByHand?.()), [camera, onMovedByHand]);
  return null;
}
