import { measureName } from "@wardroom/schema/proceeding/figures";
import { MOST_NUMBERS } from "@wardroom/schema/proceeding/limits";
import { rankedBy } from "@wardroom/schema/proceeding/pool-figures";
import { ChevronLeft, ChevronRight } from "lucide-react";
import { useMemo, useState } from "react";
import { useApi } from "../../api/query.ts";
import { useT } from "../../language/language.ts";
import { IconButton } from "../../ui/button.tsx";
import { Empty, ErrorNotice, Loading } from "../../ui/feedback.tsx";
import { Segmented } from "../../ui/field.tsx";
import { FigureList } from "../figures.tsx";
import { PlanPicture } from "../plan-picture.tsx";
import { figuresAt, type PoolViewProps, useAtRest, usePoolParams, usePoolPlans } from "./use-pool.ts";

const A_PAGE = 12;
const ORDERS = ["best", "frontier", "different"] as const;

interface ThumbnailsProps extends PoolViewProps {
  x: string;
  y: string;
  passing: number[];
  frontier: number[];
  onPick(number: number): void;
}

export function Thumbnails({ pool, scores, x, y, onPick, ...live }: ThumbnailsProps) {
  const t = useT();
  const [passing, frontier] = [useAtRest(live.passing), useAtRest(live.frontier)];
  const [order, setOrder] = useState<(typeof ORDERS)[number]>("best");
  const byY = useMemo(() => rankedBy(scores.figures, y), [scores, y]);
  const best = useMemo(() => {
    const passes = new Set(passing);
    return byY.filter((number) => passes.has(number));
  }, [byY, passing]);
  const spaced = best.filter((_, at) => at % Math.ceil(best.length / MOST_NUMBERS) === 0);
  const shortlist = useApi(
    "GET /api/proceedings/{id}/pools/{poolId}/shortlist",
    { params: usePoolParams(pool), query: { numbers: order === "different" ? spaced.join(",") : "" } },
    { enabled: order === "different" && best.length > 0, staleTime: Infinity },
  );
  const listed = { best, frontier, different: shortlist.data?.numbers }[order];
  // A new list starts at its first page.
  const [turned, setTurned] = useState({ listed, first: 0 });
  const first = turned.listed === listed ? turned.first : 0;
  const numbers = listed?.slice(first, first + A_PAGE) ?? [];
  const total = listed?.length ?? 0;
  const plans = usePoolPlans(pool, numbers);
  const turn = (by: number) => setTurned({ listed, first: first + by });

  return (
    <section className="stack ruled" aria-label={t("pool.view.browse")}>
      <div className="row row-between">
        <Segmented
          label={t("pool.order")}
          value={order}
          onChange={(chosen) => setOrder(chosen)}
          options={ORDERS.map((value) => ({ value, label: t(`pool.order.${value}`) }))}
        />
        {total > A_PAGE && (
          <div className="row small">
            {t("pool.showing", { first: first + 1, last: first + numbers.length, total })}
            <IconButton
              icon={ChevronLeft}
              label={t("pool.previous")}
              disabled={first === 0}
              onClick={() => turn(-A_PAGE)}
            />
            <IconButton
              icon={ChevronRight}
              label={t("pool.next")}
              disabled={first + A_PAGE >= total}
              onClick={() => turn(A_PAGE)}
            />
          </div>
        )}
      </div>
      <p className="small muted">{t(`pool.order.${order}.hint`, { x: measureName(x), y: measureName(y) })}</p>
      <ErrorNotice error={shortlist.error} />
      {shortlist.isLoading && <Loading />}
      {best.length === 0 && <Empty>{t("pool.nonePass")}</Empty>}
      <ul className="plain-list thumbnails">
        {numbers.map((number) => (
          <li key={number} className="card stack linked-card">
            <PlanPicture assignment={plans[number]} />
            <h3>
              <button type="button" onClick={() => onPick(number)}>
                {t("pool.plan", { number })}
              </button>
            </h3>
            <FigureList figures={figuresAt(scores, number)} measures={[...new Set([y, x])]} />
          </li>
        ))}
      </ul>
    </section>
  );
}
