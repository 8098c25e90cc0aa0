import { useEffect } from "react";
import { type MapView, useEditorFrame } from "../editor/editor-context.ts";

// A revision or an old version on the presenter's map is too large for presence. The projector is as a rule another
// window of the same browser, so it is told directly.

type WallMessage = { view: MapView | null } | "what is shown?";

const openChannel = (planId: string) => new BroadcastChannel(`wardroom:wall:${planId}`);

/** Tells the projector what a panel has put in place of the live plan. */
export function SendToWall() {
  const { plan, desk } = useEditorFrame();
  useEffect(() => {
    const channel = openChannel(plan.id);
    const send = (view: MapView | null) =>
      channel.postMessage({ view: view && { ...view, onPick: undefined, onClose: undefined } } satisfies WallMessage);
    const clear = () => send(null);
    channel.onmessage = ({ data }: MessageEvent<WallMessage>) =>
      data === "what is shown?" && send(desk.getState().view);
    send(desk.getState().view);
    const stop = desk.subscribe(({ view }, before) => view !== before.view && send(view));
    addEventListener("pagehide", clear);
    return () => {
      removeEventListener("pagehide", clear);
      stop();
      clear();
      channel.close();
    };
  }, [plan.id, desk]);
  return null;
}

export function ShowOnWall() {
  const { plan, showOnMap } = useEditorFrame();
  useEffect(() => {
    const channel = openChannel(plan.id);
    channel.onmessage = ({ data }: MessageEvent<WallMessage>) => data !== "what is shown?" && showOnMap(data.view);
    channel.postMessage("what is shown?" satisfies WallMessage);
    return () => channel.close();
  }, [plan.id, showOnMap]);
  return null;
}
