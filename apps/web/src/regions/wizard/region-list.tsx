import { useState } from "react";
import type { Answer } from "../../api/call.ts";
import { useAction, useApi } from "../../api/query.ts";
import { useT } from "../../language/language.ts";
import { Button } from "../../ui/button.tsx";
import { ErrorNotice } from "../../ui/feedback.tsx";

type Listed = Answer<"GET /api/regions">[number];

/** The regions already here. One that is put away stays in sight until the page is left, so that a slip can be undone. */
export function RegionList() {
  const t = useT();
  const { data: listed = [] } = useApi("GET /api/regions");
  const change = useAction("PATCH /api/regions/{id}");
  const [touched, setTouched] = useState<Listed[]>([]);
  const isListed = ({ id }: Listed) => listed.some((region) => region.id === id);
  function toggle(region: Listed) {
    setTouched([...touched.filter(({ id }) => id !== region.id), region]);
    change.mutate({ params: { id: region.id }, body: { listed: !isListed(region) } });
  }
  return (
    <section className="stack stack-tight">
      <h2>{t("wizard.regions")}</h2>
      <p className="muted">{t("wizard.regionsLead")}</p>
      <ul className="wizard-rows plain-list">
        {[...listed, ...touched.filter((region) => !isListed(region))].map((region) => (
          <li key={region.id} className="row row-between">
            <span>
              <strong>{region.name}</strong>{" "}
              <span className="muted">{t("wizard.totals", { units: region.units, people: region.population })}</span>
            </span>
            <Button small disabled={isListed(region) && listed.length === 1} onClick={() => toggle(region)}>
              {t(isListed(region) ? "wizard.putAway" : "wizard.bringBack")}
            </Button>
          </li>
        ))}
      </ul>
      <ErrorNotice error={change.error} />
    </section>
  );
}
