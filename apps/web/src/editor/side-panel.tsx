import { type PointerEvent, type ReactNode, useEffect, useRef, useState } from "react";
import { useSearchParams } from "../app/address.ts";
import { lazyPart } from "../app/lazy-part.tsx";
import { DistrictsPanel } from "../districts/districts-panel.tsx";
import { useT } from "../language/language.ts";
import { Loading } from "../ui/feedback.tsx";
import { Tabs } from "../ui/tabs.tsx";
import type { DeskState } from "./desk.ts";
import { type PanelName, useDesk, useEditorFrame } from "./editor-context.ts";

const Revisions = lazyPart(async () => (await import("../revisions/revisions-panel.tsx")).RevisionsPanel, <Loading />);
const Comments = lazyPart(async () => (await import("../comments/comments-panel.tsx")).CommentsPanel, <Loading />);
const History = lazyPart(async () => (await import("../history/history-panel.tsx")).HistoryPanel, <Loading />);

const PANELS: Record<PanelName, ReactNode> = {
  districts: <DistrictsPanel />,
  revisions: <Revisions />,
  comments: <Comments />,
  history: <History />,
};
const NAMES = Object.keys(PANELS) as PanelName[];
const HEIGHTS: DeskState["sheet"][] = ["low", "half", "full"];
/** A shorter drag of the handle is a tap. */
const DRAG_PIXELS = 12;

/** Beside the map, or on a phone a sheet beneath it. */
export function SidePanel() {
  const t = useT();
  const { desk } = useEditorFrame();
  const [search, setSearch] = useSearchParams();
  const sheet = useDesk((state) => state.sheet);
  const [dragged, setDragged] = useState<number>();
  const panel = NAMES.find((name) => name === search.panel) ?? "districts";
  const raise = () => desk.getState().sheet === "low" && desk.setState({ sheet: "half" });

  // A link to something in a panel, such as a pin on the map, has to bring the sheet up.
  const { view: _, ...asked } = search;
  const address = search.panel && JSON.stringify(asked);
  useEffect(() => {
    if (address && desk.getState().sheet === "low") desk.setState({ sheet: "half" });
  }, [address, desk]);

  // The lowered sheet shows the top of its panel.
  const section = useRef<HTMLElement>(null);
  useEffect(() => {
    if (sheet === "low") section.current?.querySelector(".tab-panel:not([hidden])")?.scrollTo(0, 0);
  }, [sheet]);

  function choose(name: PanelName) {
    const others = Object.keys(asked).map((key) => [key, undefined]);
    if (name !== panel) setSearch({ ...Object.fromEntries(others), panel: name });
  }

  return (
    <section
      ref={section}
      className="side-panel"
      data-sheet={sheet}
      style={{ height: dragged }}
      aria-label={t("editor.panels")}
      onClickCapture={({ target }) => target instanceof Element && target.closest(".tab") && raise()}
      onFocusCapture={({ target }) => target.closest(".tab-panel") && raise()}
    >
      <SheetHandle onDrag={setDragged} />
      <Tabs
        className="panel-tabs"
        label={t("editor.panels")}
        value={panel}
        onChange={choose}
        tabs={NAMES.map((value) => ({ value, label: t(`editor.panel.${value}`), content: PANELS[value] }))}
      />
    </section>
  );
}

/** A tap steps to the next height; a drag settles on the nearest in its direction. */
function SheetHandle({ onDrag }: { onDrag(height: number | undefined): void }) {
  const t = useT();
  const { desk } = useEditorFrame();
  const at = HEIGHTS.indexOf(useDesk((state) => state.sheet));
  const press = useRef<{ y: number; height: number; moved: boolean } | null>(null);

  function onPointerDown({ currentTarget, pointerId, clientY }: PointerEvent) {
    currentTarget.setPointerCapture(pointerId);
    press.current = { y: clientY, height: currentTarget.parentElement?.clientHeight ?? 0, moved: false };
  }
  function onPointerMove({ clientY, buttons }: PointerEvent) {
    if (!press.current || buttons === 0) return;
    press.current.moved ||= Math.abs(press.current.y - clientY) > DRAG_PIXELS;
    if (press.current.moved) onDrag(press.current.height + press.current.y - clientY);
  }
  function onPointerUp({ clientY }: PointerEvent) {
    onDrag(undefined);
    if (!press.current?.moved) return;
    const rise = press.current.y - clientY;
    const steps = Math.sign(rise) * (Math.abs(rise) > innerHeight / 2 ? 2 : 1);
    desk.setState({ sheet: HEIGHTS[Math.max(0, Math.min(2, at + steps))] });
  }
  return (
    <button
      type="button"
      className="sheet-handle"
      aria-label={t(at === 2 ? "editor.lowerPanel" : "editor.raisePanel")}
      {...{ onPointerDown, onPointerMove, onPointerUp }}
      onPointerCancel={() => onDrag(undefined)}
      onClick={({ detail }) =>
        (detail === 0 || !press.current?.moved) && desk.setState({ sheet: HEIGHTS[(at + 1) % 3] })
      }
    />
  );
}
