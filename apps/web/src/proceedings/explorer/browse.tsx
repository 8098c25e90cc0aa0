import { headlinesFirst, lossSign } from "@wardroom/schema/proceeding/figures";
import { frontierOf, rankedBy } from "@wardroom/schema/proceeding/pool-figures";
import { useMemo, useState } from "react";
import { useSearchParams } from "../../app/address.ts";
import { useT } from "../../language/language.ts";
import { ErrorNotice } from "../../ui/feedback.tsx";
import { MeasureSelect } from "../figures.tsx";
import { Filters, NO_FILTER } from "./filters.tsx";
import { PoolPlanDialog } from "./pool-plan-dialog.tsx";
import { Scatter } from "./scatter.tsx";
import { Thumbnails } from "./thumbnails.tsx";
import { type PoolViewProps, useKeepingWhole } from "./use-pool.ts";

/** All filtering happens here, on columns of numbers, so that it answers at once. */
export function Browse({ pool, scores }: PoolViewProps) {
  const t = useT();
  const { figures, valid } = scores;
  const [search, setSearch] = useSearchParams();
  const [filter, setFilter] = useState(NO_FILTER);
  const measures = headlinesFirst(figures);
  const [usualY, usualX] = measures;
  const x = measures.find((measure) => measure === search.x) ?? usualX;
  const y = measures.find((measure) => measure === search.y) ?? usualY;

  const whole = useKeepingWhole(
    pool,
    filter.places.map(({ query }) => query),
  );
  const byX = useMemo(() => rankedBy(figures, x), [figures, x]);
  const passing = useMemo(() => {
    const limits = Object.entries(filter.limits).map(([measure, worst]) => {
      const [column, sign] = [figures[measure], lossSign(measure)];
      return (number: number) => (column[number - 1] - worst) * sign <= 0;
    });
    const passes = (number: number) =>
      (valid[number - 1] || !filter.validOnly) &&
      limits.every((allows) => allows(number)) &&
      whole.sets.every((keeping) => keeping.has(number));
    return byX.filter(passes);
  }, [byX, figures, valid, filter, whole.sets]);
  const frontier = useMemo(() => frontierOf(figures, passing, x, y), [figures, passing, x, y]);

  const opened = valid[Number(search.plan) - 1] === undefined ? 0 : Number(search.plan);
  const open = (number?: number) => setSearch({ plan: number?.toString() }, { replace: true });
  const axis = (name: "x" | "y", value: string) => (
    <MeasureSelect
      label={t(`pool.axis.${name}`)}
      {...{ measures, value }}
      onChange={(measure) => setSearch({ [name]: measure }, { replace: true })}
    />
  );
  return (
    <div className="stack roomy">
      <div className="explorer">
        <div className="stack">
          <Filters scores={scores} axes={[y, x]} filter={filter} onChange={setFilter} />
          <ErrorNotice error={whole.error} />
          <p className="pool-count" role="status">
            {whole.isPending ? t("shell.loading") : t("pool.passing", { count: passing.length, total: valid.length })}
          </p>
        </div>
        <div className="stack">
          <div className="field-row axes">
            {axis("y", y)}
            {axis("x", x)}
          </div>
          <Scatter {...{ figures, x, y, passing, frontier }} onPick={open} />
        </div>
      </div>
      <Thumbnails {...{ pool, scores, x, y, passing, frontier }} onPick={open} />
      {opened > 0 && <PoolPlanDialog {...{ pool, scores }} number={opened} onClose={() => open()} />}
    </div>
  );
}
