import { isContestEntry } from "@wardroom/schema/proceeding/contest";
import { type Figures, figureWords, hasBetter, headlinesFirst, lossSign } from "@wardroom/schema/proceeding/figures";
import { standing } from "@wardroom/schema/proceeding/pool-figures";
import { scaleLinear } from "d3-scale";
import { useSearchParams } from "../../app/address.ts";
import { useT } from "../../language/language.ts";
import { ErrorNotice } from "../../ui/feedback.tsx";
import { Select } from "../../ui/field.tsx";
import { MeasureName } from "../figures.tsx";
import { useEntries, useMyPlans, usePlanScore, useProceeding } from "../use-proceeding.ts";
import { figuresAt, type PoolViewProps } from "./use-pool.ts";

/** `?against=` is "in-force", or "entry:", "mine:" or "pool:" and an id or number. */
export function Distributions({ scores }: PoolViewProps) {
  const t = useT();
  const { inForce } = useProceeding().proceeding;
  const [{ against = inForce ? "in-force" : "" }, setSearch] = useSearchParams();
  const [source, id] = against.split(":");
  const entries = (useEntries().data ?? []).filter(({ kind }) => kind !== "trial");
  const mine = useMyPlans() ?? [];
  const own = usePlanScore(source === "mine" ? id : undefined);
  const sources: Partial<Record<string, Figures>> = {
    "in-force": inForce?.figures,
    entry: entries.find((entry) => entry.id === id)?.figures,
    mine: own.data?.figures,
    pool: figuresAt(scores, Number(id)),
  };
  const options = (label: string, prefix: string, plans: { id: string; name: string }[]) =>
    plans.length > 0 && (
      <optgroup label={label}>
        {plans.map((plan) => (
          <option key={plan.id} value={`${prefix}:${plan.id}`}>
            {plan.name}
          </option>
        ))}
      </optgroup>
    );
  return (
    <div className="stack roomy">
      <div className="narrow-field">
        <Select
          label={t("pool.against")}
          hint={t("pool.against.hint")}
          value={against}
          onChange={({ target }) => setSearch({ against: target.value }, { replace: true })}
        >
          {inForce ? (
            <option value="in-force">{`${t("proceeding.inForce")}: ${inForce.name}`}</option>
          ) : (
            <option value="">{t("area.choose")}</option>
          )}
          {source === "pool" && <option value={against}>{t("pool.plan", { number: Number(id) })}</option>}
          {options(
            t("section.plans"),
            "entry",
            entries.filter(({ kind }) => !isContestEntry(kind)),
          )}
          {options(
            t("section.contest"),
            "entry",
            entries.filter(({ kind }) => isContestEntry(kind)),
          )}
          {options(t("pool.myPlans"), "mine", mine)}
        </Select>
      </div>
      <ErrorNotice error={own.error} />
      <div className="histograms">
        {headlinesFirst(scores.figures).map((measure) => (
          <Histogram
            key={measure}
            measure={measure}
            column={scores.figures[measure]}
            value={sources[source]?.[measure]}
          />
        ))}
      </div>
    </div>
  );
}

const [WIDTH, HEIGHT, MOST_BARS] = [300, 64, 30];

function Histogram({ measure, column, value }: { measure: string; column: number[]; value: number | undefined }) {
  const t = useT();
  const low = column.reduce((a, b) => Math.min(a, b), value ?? Infinity);
  const high = column.reduce((a, b) => Math.max(a, b), value ?? -Infinity);
  // Whole figures get whole bars, or some bars would cover more of them than others.
  const areWhole = column.every(Number.isInteger);
  const step = areWhole ? Math.ceil((high - low + 1) / MOST_BARS) : (high - low) / (MOST_BARS - 1) || 1;
  const start = low - (areWhole ? 0.5 : step / 2);
  const barOf = (figure: number) => Math.floor((figure - start) / step);
  const counts = new Array<number>(barOf(high) + 1).fill(0);
  for (const figure of column) counts[barOf(figure)]++;
  const across = scaleLinear([start, start + counts.length * step], [0, WIDTH]);
  const up = scaleLinear([0, Math.max(...counts)], [0, HEIGHT - 8]);
  const barWidth = WIDTH / counts.length;
  const bars = counts.map(
    (count, at) => `M${at * barWidth} ${HEIGHT}v${-Math.ceil(up(count))}h${barWidth - 1}V${HEIGHT}`,
  );
  return (
    <section className="stack stack-tight">
      <h3 className="row row-between">
        <MeasureName measure={measure} />
        {value !== undefined && <span className="marked">{t(figureWords(measure, value))}</span>}
      </h3>
      <svg aria-hidden="true" viewBox={`0 0 ${WIDTH} ${HEIGHT}`}>
        <path d={bars.join("")} />
        {value !== undefined && <line x1={across(value)} x2={across(value)} y2={HEIGHT} />}
      </svg>
      <p className="row row-between small muted">
        <span>{t(figureWords(measure, low))}</span>
        {high > low && <span>{t(figureWords(measure, high))}</span>}
      </p>
      {value !== undefined && <Standing {...{ measure, column, value }} />}
    </section>
  );
}

function Standing({ measure, column, value }: { measure: string; column: number[]; value: number }) {
  const t = useT();
  const { below, above } = standing(column, value);
  const [better, worse] = hasBetter(measure) && lossSign(measure) > 0 ? [above, below] : [below, above];
  const way = better === worse && better === 0 ? "same" : better >= worse ? "over" : "under";
  // Rounded down, so that only a plan beyond every other reads 100%.
  const share = Math.floor(Math.max(better, worse) * 100) / 100;
  return <p className="small">{t(`pool.standing.${way}`, { share, judged: String(hasBetter(measure)) })}</p>;
}
