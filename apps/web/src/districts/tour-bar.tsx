import { ChevronLeft, ChevronRight, X } from "lucide-react";
import type { Tour } from "../editor/desk.ts";
import { type EditorFrame, useDesk, useEditorFrame } from "../editor/editor-context.ts";
import { useT } from "../language/language.ts";
import { IconButton } from "../ui/button.tsx";

export function showStop({ desk, zoomTo }: EditorFrame, tour: Tour): void {
  const { length } = tour.stops;
  if (length === 0) return;
  const at = (tour.at + length) % length;
  desk.setState({ tour: { ...tour, at }, place: null });
  zoomTo(tour.stops[at].units);
}

/** Says what is ringed on the map, and steps to the next place with the same cause. */
export function TourBar() {
  const t = useT();
  const frame = useEditorFrame();
  const tour = useDesk((desk) => desk.tour);
  if (!tour) return null;
  const { title, stops, at } = tour;
  const count = stops.length > 1 && t("tour.count", { at: at + 1, count: stops.length });
  const step = (by: number) => () => showStop(frame, { ...tour, at: at + by });
  return (
    <div className="map-prompt map-card tour-bar">
      <p role="status">
        <strong>{t(title)}</strong>
        <span className="muted">{[stops[at].name, count].filter(Boolean).join(" · ")}</span>
      </p>
      {count && <IconButton small icon={ChevronLeft} label={t("tour.previous")} onClick={step(-1)} />}
      {count && <IconButton small icon={ChevronRight} label={t("tour.next")} onClick={step(1)} />}
      <IconButton small icon={X} label={t("shell.close")} onClick={() => frame.desk.setState({ tour: null })} />
    </div>
  );
}
