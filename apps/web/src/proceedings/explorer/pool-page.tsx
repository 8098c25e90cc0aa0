import "./explorer.css";
import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { describePool } from "@wardroom/schema/proceeding/describe-pool";
import type { Pool } from "@wardroom/schema/proceeding/pool";
import { LayoutGrid, Sparkles } from "lucide-react";
import { call } from "../../api/call.ts";
import { useSearchParams } from "../../app/address.ts";
import { useFormat, useT } from "../../language/language.ts";
import { Empty, Loaded } from "../../ui/feedback.tsx";
import { Select } from "../../ui/field.tsx";
import { Tabs } from "../../ui/tabs.tsx";
import { AskButton } from "../ask-button.tsx";
import { ProceedingPage } from "../proceeding-page.tsx";
import { Comments, SectionHead } from "../section.tsx";
import { useCommunities, usePools, useProceeding } from "../use-proceeding.ts";
import { Browse } from "./browse.tsx";
import { Distributions } from "./distributions.tsx";
import { DeletePoolButton, NewPoolDialog, PoolProgress } from "./pool-controls.tsx";
import { SharingMap } from "./sharing-map.tsx";

const VIEWS = { browse: Browse, standing: Distributions, sharing: SharingMap };

export function PoolPage() {
  return (
    <ProceedingPage section="pool">
      <Pools />
    </ProceedingPage>
  );
}

function Pools() {
  const t = useT();
  const { staff, isOpen } = useProceeding();
  const [search, setSearch] = useSearchParams();
  const query = usePools();
  const pools = query.data ?? [];
  const pool = pools.find(({ id }) => id === search.pool) ?? pools.find(({ size }) => size > 0) ?? pools.at(0);
  const choose = (id: string) => setSearch({ pool: id, plan: undefined });
  const mayMake = staff && isOpen("makePool");
  return (
    <>
      <SectionHead title={t("pool.title")} lead={t("pool.lead")}>
        {pools.length > 1 && pool && <PoolSelect pools={pools} value={pool.id} onChange={choose} />}
        {mayMake && (
          <AskButton variant={pool ? "plain" : "primary"} icon={Sparkles} label={t("pool.make")}>
            {(close) => <NewPoolDialog onClose={close} onStarted={choose} />}
          </AskButton>
        )}
      </SectionHead>
      <Loaded query={query}>
        {() =>
          pool ? (
            <Explorer key={pool.id} pool={pool} />
          ) : (
            <Empty icon={LayoutGrid}>{t(mayMake ? "pool.empty.staff" : "pool.empty")}</Empty>
          )
        }
      </Loaded>
    </>
  );
}

function PoolSelect({ pools, value, onChange }: { pools: Pool[]; value: string; onChange(id: string): void }) {
  const t = useT();
  const format = useFormat();
  return (
    <Select hideLabel label={t("phase.pool")} value={value} onChange={({ target }) => onChange(target.value)}>
      {pools.map(({ id, kind, size, createdAt }) => (
        <option key={id} value={id}>
          {t("pool.name", { kind, size, at: format.dateTime(createdAt) })}
        </option>
      ))}
    </Select>
  );
}

function Explorer({ pool }: { pool: Pool }) {
  const t = useT();
  const { proceeding, params, staff, isOpen } = useProceeding();
  const [search, setSearch] = useSearchParams();
  const communities = useCommunities().data;
  // The largest answer that the page gets, so it is fetched again only when something that it depends on changes.
  const scores = useQuery({
    queryKey: ["pool-scores", pool.id, pool.size, pool.rescoring, proceeding.edition, communities?.length],
    queryFn: ({ signal }) =>
      call("GET /api/proceedings/{id}/pools/{poolId}/scores", { params: { ...params, poolId: pool.id } }, signal),
    enabled: pool.size > 0 && communities !== undefined,
    staleTime: Infinity,
    placeholderData: keepPreviousData,
  });
  const names = Object.keys(VIEWS) as (keyof typeof VIEWS)[];
  const note = describePool(pool).map((sentence) => t(sentence));
  return (
    <>
      <PoolProgress pool={pool} />
      {note.length > 0 && (
        <p className="pool-note">
          <strong>{t("pool.howMade")}</strong> {note.join(" ")}
        </p>
      )}
      {pool.size > 0 && (
        <Loaded query={scores}>
          {(loaded) => (
            <Tabs
              label={t("pool.views")}
              className="pool-views"
              value={names.find((name) => name === search.view) ?? "browse"}
              onChange={(view) => setSearch({ view }, { replace: true })}
              tabs={names.map((value) => {
                const View = VIEWS[value];
                return { value, label: t(`pool.view.${value}`), content: <View pool={pool} scores={loaded} /> };
              })}
            />
          )}
        </Loaded>
      )}
      {pool.size > 0 && <Comments anchor={{ kind: "pool", id: pool.id }} />}
      {staff && isOpen("makePool") && pool.status !== "running" && <DeletePoolButton pool={pool} />}
    </>
  );
}
