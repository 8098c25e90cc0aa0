import type { Camera } from "./camera.ts";
import { distance, type Point } from "./plane.ts";

/** One press of a drawing tool, in pixels. */
export interface Trace {
  move(to: Point): void;
  end(): void;
  /** A second finger came down, or the system took the pointer. */
  abandon(): void;
}

export interface GestureHandlers {
  /** Null where a drag should pan. */
  startTrace(at: Point): Trace | null;
  tap(at: Point): void;
  hover(at: Point | null, pressed: boolean): void;
}

/** A press that moves less than this is a tap. */
const TAP_PIXELS = 7;
/** Two fingers never land at quite the same moment, so the first waits this long before it draws. */
const SECOND_FINGER_MS = 140;
const KEY_PAN_PIXELS = 80;
const ARROWS: Record<string, Point> = { ArrowLeft: [1, 0], ArrowRight: [-1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };

type Press =
  | { kind: "waiting"; path: Point[]; since: number }
  | { kind: "tracing"; trace: Trace }
  | { kind: "panning"; tapAt: Point | null };

const middleOf = (a: Point, b: Point): Point => [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2];

/**
 * One finger or the main button draws when a tool is in hand, and pans otherwise. Two fingers, the other buttons and
 * the space bar always pan. Returns a function that stops listening.
 */
export function listenToGestures(surface: HTMLElement, camera: Camera, handlers: () => GestureHandlers): () => void {
  const pointers = new Map<number, Point>();
  const listening = new AbortController();
  const { signal } = listening;
  let press: Press | null = null;
  let spaceHeld = false;

  function pixelOf({ clientX, clientY }: MouseEvent): Point {
    const { left, top } = surface.getBoundingClientRect();
    return [clientX - left, clientY - top];
  }

  function begin([first, ...rest]: Point[]): Press {
    const trace = handlers().startTrace(first);
    if (trace) {
      for (const point of rest) trace.move(point);
      return { kind: "tracing", trace };
    }
    const last = rest.at(-1) ?? first;
    if (distance(first, last) < TAP_PIXELS) return { kind: "panning", tapAt: first };
    camera.drag(first, last);
    return { kind: "panning", tapAt: null };
  }

  function onDown(event: PointerEvent) {
    const at = pixelOf(event);
    pointers.set(event.pointerId, at);
    surface.setPointerCapture(event.pointerId);
    if (press?.kind === "tracing") press.trace.abandon();
    if (pointers.size > 1 || event.button !== 0 || spaceHeld) press = { kind: "panning", tapAt: null };
    else if (event.pointerType === "touch") press = { kind: "waiting", path: [at], since: event.timeStamp };
    else press = begin([at]);
    if (event.pointerType !== "touch") handlers().hover(at, true);
  }

  function onMove(event: PointerEvent) {
    const at = pixelOf(event);
    const before = pointers.get(event.pointerId);
    if (event.pointerType !== "touch" || press?.kind === "tracing") handlers().hover(at, press !== null);
    if (!press || !before) return;
    if (press.kind === "panning" && press.tapAt && distance(press.tapAt, at) < TAP_PIXELS) return;
    pointers.set(event.pointerId, at);
    if (press.kind === "tracing") return press.trace.move(at);
    if (press.kind === "waiting") {
      press.path.push(at);
      const isDrag = distance(press.path[0], at) >= TAP_PIXELS && event.timeStamp - press.since >= SECOND_FINGER_MS;
      if (isDrag) press = begin(press.path);
      return;
    }
    press.tapAt = null;
    const other = [...pointers].find(([id]) => id !== event.pointerId)?.[1];
    if (!other) return camera.drag(before, at);
    camera.drag(middleOf(before, other), middleOf(at, other), distance(at, other) / (distance(before, other) || 1));
  }

  function onUp(event: PointerEvent) {
    if (!pointers.delete(event.pointerId) || pointers.size > 0) return;
    const lifted = event.type === "pointerup";
    const last = press?.kind === "waiting" && lifted ? begin(press.path) : press;
    press = null;
    if (last?.kind === "tracing") last.trace[lifted ? "end" : "abandon"]();
    if (last?.kind === "panning" && last.tapAt && lifted) handlers().tap(last.tapAt);
    handlers().hover(event.pointerType === "touch" ? null : pixelOf(event), false);
  }

  function onWheel(event: WheelEvent) {
    // In a page that scrolls, or framed in one, the wheel is the page's until the map is clicked.
    const pageScrolls = window !== top || document.documentElement.scrollHeight > innerHeight + 1;
    if (pageScrolls && !event.ctrlKey && document.activeElement !== surface) return;
    event.preventDefault();
    // Some browsers count lines, and a pinch on a trackpad comes as small steps with Ctrl.
    const pixels = event.deltaY * (event.deltaMode === 0 ? 1 : 30) * (event.ctrlKey ? 4 : 1);
    const at = pixelOf(event);
    camera.drag(at, at, 2 ** Math.min(1, Math.max(-1, -pixels / 300)));
    handlers().hover(at, true);
  }

  function onKey(event: KeyboardEvent) {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const arrow = ARROWS[event.key];
    if (arrow) camera.drag([0, 0], [arrow[0] * KEY_PAN_PIXELS, arrow[1] * KEY_PAN_PIXELS]);
    else if (event.key === "+" || event.key === "=") camera.zoomBy(2);
    else if (event.key === "-") camera.zoomBy(0.5);
    else if (event.key !== " ") return;
    event.preventDefault();
  }

  function trackSpace(event: KeyboardEvent) {
    if (event.key !== " ") return;
    spaceHeld = event.type === "keydown";
  }

  surface.addEventListener("pointerdown", onDown, { signal });
  surface.addEventListener("pointermove", onMove, { signal });
  surface.addEventListener("pointerup", onUp, { signal });
  surface.addEventListener("pointercancel", onUp, { signal });
  surface.addEventListener("pointerleave", () => handlers().hover(null, false), { signal });
  surface.addEventListener("wheel", onWheel, { signal, passive: false });
  // Chrome takes a quick drag for a fling, and would spend the next tap on stopping it.
  surface.addEventListener("touchmove", (event) => event.preventDefault(), { signal, passive: false });
  surface.addEventListener("contextmenu", (event) => event.preventDefault(), { signal });
  surface.addEventListener("keydown", onKey, { signal });
  addEventListener("keydown", trackSpace, { signal });
  addEventListener("keyup", trackSpace, { signal });
  addEventListener(
    "blur",
    () => {
      spaceHeld = false;
    },
    { signal },
  );
  return () => listening.abort();
}
