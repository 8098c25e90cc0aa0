import { figureWords, hasBetter, lossSign, measureName } from "@wardroom/schema/proceeding/figures";
import type { PoolScores } from "@wardroom/schema/proceeding/pool";
import { scaleLinear } from "d3-scale";
import { type MouseEvent, useLayoutEffect, useMemo, useRef, useState } from "react";
import { useFormat, useT } from "../../language/language.ts";
import { useProceeding } from "../use-proceeding.ts";
import { Dots } from "./dots.tsx";

const HEIGHT = 340;
const MARGIN = { left: 52, right: 18, top: 28, bottom: 44 };
const [PASSING, FILTERED_OUT] = ["rgb(28 84 144 / 45%)", "#e3e0d8"];
const REACH_PIXELS = 24;

interface ScatterProps {
  figures: PoolScores["figures"];
  x: string;
  y: string;
  passing: number[];
  frontier: number[];
  onPick(number: number): void;
}

function scaleOf(column: number[], also: number | undefined, range: [number, number]) {
  const low = column.reduce((a, b) => Math.min(a, b), also ?? Infinity);
  const high = column.reduce((a, b) => Math.max(a, b), also ?? -Infinity);
  const pad = (high - low) * 0.04 || 1;
  const scale = scaleLinear([low - pad, high + pad], range);
  const areWhole = column.every(Number.isInteger);
  const ticks = scale.ticks(Math.abs(range[1] - range[0]) / 75).filter((tick) => !areWhole || Number.isInteger(tick));
  return { scale, ticks, pixels: Float32Array.from(column, scale) };
}

function useWidth() {
  const frame = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(0);
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) => setWidth(Math.floor(contentRect.width)));
    if (frame.current) observer.observe(frame.current);
    return () => observer.disconnect();
  }, []);
  return { frame, width };
}

/** One dot a plan, on a canvas: as SVG, ten thousand would take too long to filter. The thumbnails are its keyboard. */
export function Scatter({ figures, x, y, passing, frontier, onPick }: ScatterProps) {
  const t = useT();
  const { locale } = useFormat();
  const { frame, width } = useWidth();
  const today = useProceeding().proceeding.inForce?.figures;
  const [near, setNear] = useState<number>();
  const [todayX, todayY] = [today?.[x], today?.[y]];
  const across = useMemo(
    () => scaleOf(figures[x], todayX, [MARGIN.left, width - MARGIN.right]),
    [figures, x, todayX, width],
  );
  const up = useMemo(() => scaleOf(figures[y], todayY, [HEIGHT - MARGIN.bottom, MARGIN.top]), [figures, y, todayY]);
  const [xs, ys] = [across.pixels, up.pixels];
  const tickFormat = useMemo(
    () => new Intl.NumberFormat(locale, { notation: "compact", maximumSignificantDigits: 4 }),
    [locale],
  );

  function nearest({ nativeEvent: { offsetX, offsetY } }: MouseEvent): number | undefined {
    const distance = (number: number) => Math.hypot(xs[number - 1] - offsetX, ys[number - 1] - offsetY);
    return passing.filter((number) => distance(number) < REACH_PIXELS).sort((a, b) => distance(a) - distance(b))[0];
  }
  const title = (measure: string) =>
    t("pool.axisTitle", {
      name: measureName(measure),
      better: hasBetter(measure) ? (lossSign(measure) > 0 ? "lower" : "higher") : "neither",
    });
  const dots = { width, height: HEIGHT, xs, ys };
  return (
    <figure className="stack stack-tight">
      <div ref={frame} className="scatter" style={{ height: HEIGHT }}>
        <Dots {...dots} color={FILTERED_OUT} />
        <Dots {...dots} color={PASSING} numbers={passing} />
        {/* biome-ignore lint/a11y/useKeyWithClickEvents: the thumbnails open the same plans from the keyboard */}
        <svg
          role="img"
          aria-label={t("pool.scatter", { x: measureName(x), y: measureName(y), count: passing.length })}
          cursor={near ? "pointer" : undefined}
          onPointerMove={(event) => setNear(nearest(event))}
          onPointerLeave={() => setNear(undefined)}
          onClick={(event) => {
            const number = nearest(event);
            if (number) onPick(number);
          }}
        >
          {up.ticks.map((tick) => (
            <g key={tick} transform={`translate(0 ${up.scale(tick)})`}>
              <line x1={MARGIN.left} x2={width} />
              <text x={MARGIN.left - 8} dy="0.35em" textAnchor="end">
                {tickFormat.format(tick)}
              </text>
            </g>
          ))}
          {across.ticks.map((tick) => (
            <text key={tick} x={across.scale(tick)} y={HEIGHT - MARGIN.bottom + 18} textAnchor="middle">
              {tickFormat.format(tick)}
            </text>
          ))}
          <text className="axis-title" y={12}>
            {title(y)}
          </text>
          <text className="axis-title" x={width} y={HEIGHT - 4} textAnchor="end">
            {title(x)}
          </text>
          <g className="frontier">
            <polyline points={frontier.map((number) => `${xs[number - 1]},${ys[number - 1]}`).join(" ")} />
            {frontier.map((number) => (
              <circle key={number} cx={xs[number - 1]} cy={ys[number - 1]} r={4} />
            ))}
          </g>
          {todayX !== undefined && todayY !== undefined && (
            <path className="in-force" d={`M${across.scale(todayX)} ${up.scale(todayY) - 7}l7 7-7 7-7-7z`} />
          )}
          {near && <circle className="near" cx={xs[near - 1]} cy={ys[near - 1]} r={7} />}
        </svg>
        {near && (
          <p className="scatter-tip small" aria-hidden>
            <strong>{t("pool.plan", { number: near })}</strong> {t(figureWords(y, figures[y][near - 1]))} ·{" "}
            {t(figureWords(x, figures[x][near - 1]))}
          </p>
        )}
      </div>
      <figcaption className="row small muted scatter-key">
        <span data-key="plan">{t("pool.key.plan")}</span>
        <span data-key="frontier">{t("pool.key.frontier")}</span>
        {today && <span data-key="in-force">{t("proceeding.inForce")}</span>}
      </figcaption>
    </figure>
  );
}
