import { Link } from "@tanstack/react-router";
import type { ShownEntry } from "@wardroom/schema/proceeding/entry";
import { useT } from "../../language/language.ts";
import { useProceeding } from "../use-proceeding.ts";

/** Where a plan came from, oldest first, and what was built on it. */
export function Lineage({ entry, entries }: { entry: ShownEntry; entries: ShownEntry[] }) {
  const t = useT();
  const { path } = useProceeding();
  const ancestry = (one: ShownEntry): ShownEntry[] => {
    const parent = entries.find(({ id }) => id === one.shown.parentId);
    return parent ? [...ancestry(parent), one] : [one];
  };
  const line = [...ancestry(entry), ...entries.filter(({ shown }) => shown.parentId === entry.id).reverse()];
  const { poolPlan } = line[0].shown;
  if (line.length === 1 && !poolPlan) return null;
  return (
    <section className="stack ruled">
      <h3>{t("entry.lineage")}</h3>
      <ol className="plain-list lineage">
        {poolPlan && (
          <li>
            <Link to={`${path}/pool`} search={{ pool: poolPlan.poolId, plan: `${poolPlan.number}` }}>
              {t("pool.plan", { number: poolPlan.number })}
            </Link>
          </li>
        )}
        {line.map(({ id, kind, name, shown }) => (
          <li key={id} aria-current={id === entry.id || undefined}>
            {id === entry.id ? name : <Link to={`${path}/plans/${id}`}>{name}</Link>}
            {id !== entry.id && (
              <p className="small muted excerpt">
                {t("entry.by", { kind, author: shown.author.name })}
                {shown.statement && `: ${shown.statement}`}
              </p>
            )}
          </li>
        ))}
      </ol>
    </section>
  );
}
