import { scorePlan } from "@wardroom/engine/measures/scorer";
import { compileRules } from "@wardroom/engine/rules/rule-book";
import { unpackAssignment } from "@wardroom/schema/plan/assignment";
import { describeDistricts } from "@wardroom/schema/proceeding/describe-districts";
import { useMemo } from "react";
import { useT } from "../../language/language.ts";
import { useProceeding } from "../use-proceeding.ts";

export function EntryDistricts({ assignment }: { assignment: string }) {
  const t = useT();
  const { region, proceeding } = useProceeding();
  const { heads, rows } = useMemo(() => {
    const score = scorePlan(compileRules(region, proceeding.rules), unpackAssignment(assignment));
    return describeDistricts(score, region.attributes);
  }, [region, proceeding.rules, assignment]);
  const columns = heads.map((head) => t(head));
  return (
    <div className="stack ruled">
      <h3>{t("compare.byDistrict")}</h3>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a table that scrolls must be reachable by keyboard */}
      <section className="table-scroll" aria-label={t("compare.byDistrict")} tabIndex={0}>
        <table className="table figure-table">
          <thead>
            <tr>
              {columns.map((name, at) => (
                <th key={name} scope="col" className={at > 0 ? "figure" : undefined}>
                  {name}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map(([district, ...cells]) => (
              <tr key={t(district)}>
                <th scope="row">{t(district)}</th>
                {cells.map((cell, at) => (
                  <td key={columns[at + 1]} className="figure">
                    {t(cell)}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </section>
    </div>
  );
}
