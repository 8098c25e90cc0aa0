import { Pause, Play } from "lucide-react";
import { useEffect, useEffectEvent, useState } from "react";
import { useEditorFrame } from "../editor/editor-context.ts";
import { useFormat, useT } from "../language/language.ts";
import { IconButton } from "../ui/button.tsx";
import { type History, useNameOf } from "./use-history.ts";

/** A whole history plays in this long, unless it is so short that its steps would drag. */
const WHOLE_REPLAY_MS = 15_000;
const LONGEST_STEP_MS = 500;

export function ReplaySlider({ history: { replay, start, length } }: { history: History }) {
  const t = useT();
  const format = useFormat();
  const nameOf = useNameOf();
  const { showOnMap, camera } = useEditorFrame();
  /** How many entries are shown; null for the live plan. */
  const [count, setCount] = useState<number | null>(null);
  const [playing, setPlaying] = useState(false);

  const seek = (to: number) => setCount(to < length ? to : null);
  const advance = useEffectEvent((from: number, elapsed: number) => {
    const to = from + Math.floor(elapsed / Math.min(LONGEST_STEP_MS, WHOLE_REPLAY_MS / (length - start)));
    seek(to);
    if (to >= length) setPlaying(false);
  });
  const resumeAt = useEffectEvent(() => count ?? start);
  useEffect(() => {
    if (!playing) return;
    const [from, began] = [resumeAt(), performance.now()];
    let frame = requestAnimationFrame(function step() {
      advance(from, performance.now() - began);
      frame = requestAnimationFrame(step);
    });
    return () => cancelAnimationFrame(frame);
  }, [playing]);

  const last = count === null ? undefined : replay.changes[count - 1];
  const moment =
    count === null
      ? t("replay.now")
      : last && count > start
        ? [nameOf(last.by), last.at && format.dateTime(last.at * 1000)].filter(Boolean).join(" · ")
        : t("replay.start");

  useEffect(() => {
    if (count === null) return showOnMap(null);
    const onClose = () => {
      setPlaying(false);
      setCount(null);
    };
    showOnMap({ assignment: replay.after(Math.min(count, replay.changes.length)), caption: moment, onClose });
  }, [showOnMap, replay, count, moment]);
  useEffect(() => () => showOnMap(null), [showOnMap]);

  if (length === start) return null;
  return (
    <div className="replay">
      <IconButton
        variant="plain"
        icon={playing ? Pause : Play}
        label={t(playing ? "replay.pause" : "replay.play")}
        onClick={() => {
          if (count === null) camera.showAll();
          setPlaying(!playing);
        }}
      />
      <input
        type="range"
        min={start}
        max={length}
        value={count ?? length}
        aria-label={t("replay.slider")}
        aria-valuetext={moment}
        onChange={(event) => {
          setPlaying(false);
          seek(event.target.valueAsNumber);
        }}
      />
      <p className="small muted">{moment}</p>
    </div>
  );
}
