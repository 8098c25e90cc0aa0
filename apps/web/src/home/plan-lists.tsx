import { keepPreviousData } from "@tanstack/react-query";
import { Link } from "@tanstack/react-router";
import { useState } from "react";
import { useApi } from "../api/query.ts";
import { useT } from "../language/language.ts";
import { useMe } from "../people/use-me.ts";
import { Button } from "../ui/button.tsx";
import { ErrorNotice, Loaded } from "../ui/feedback.tsx";
import { PlanCard } from "./plan-card.tsx";

/** Each card's picture opens its plan on the server, so they come a few at a time. */
const PAGE_SIZE = 8;

/** The way back for someone who closed the page in the middle of a meeting. */
export function LatestPlan() {
  const t = useT();
  const plans = useApi("GET /api/plans", undefined, { enabled: !!useMe() });
  const latest = plans.data?.find(({ archived }) => !archived);
  if (!latest) return null;
  return (
    <p className="typed">
      {t("home.goBack")} <Link to={`/plans/${latest.id}`}>{latest.name}</Link>
    </p>
  );
}

export function MyPlans() {
  const t = useT();
  const me = useMe();
  const [showsArchived, setShowsArchived] = useState(false);
  const [limit, setLimit] = useState(PAGE_SIZE);
  const { data: all = [], error } = useApi("GET /api/plans");
  if (all.length === 0) return <ErrorNotice error={error} />;
  const archivedCount = all.filter(({ archived }) => archived).length;
  const listed = all.filter(({ archived }) => archived === (showsArchived && archivedCount > 0));
  return (
    <section className="home-section stack" aria-labelledby="my-plans">
      <div className="row row-between">
        <h2 id="my-plans">{t("home.myPlans")}</h2>
        {archivedCount > 0 && (
          <Button small aria-pressed={showsArchived} onClick={() => setShowsArchived(!showsArchived)}>
            {t("home.archived", { count: archivedCount })}
          </Button>
        )}
      </div>
      {!me?.email && (
        <p className="muted">
          {t("account.guestLead")} <Link to="/account">{t("account.keepWork")}</Link>
        </p>
      )}
      <ul className="plain-list plan-cards">
        {listed.slice(0, limit).map((plan) => (
          <PlanCard key={plan.id} plan={plan} role={plan.role} />
        ))}
      </ul>
      {listed.length > limit && <Button onClick={() => setLimit(limit + PAGE_SIZE)}>{t("home.more")}</Button>}
    </section>
  );
}

export function PublicPlans() {
  const t = useT();
  const [offset, setOffset] = useState(0);
  // One more than is shown tells whether there is another page.
  const plans = useApi(
    "GET /api/public-plans",
    { query: { offset, limit: PAGE_SIZE + 1 } },
    { placeholderData: keepPreviousData },
  );
  return (
    <section className="home-section stack" aria-labelledby="public-plans">
      <h2 id="public-plans">{t("home.publicPlans")}</h2>
      <Loaded query={plans}>
        {(found) => (
          <>
            {found.length === 0 && <p className="muted">{t("home.noPublicPlans")}</p>}
            <ul className="plain-list plan-cards">
              {found.slice(0, PAGE_SIZE).map((plan) => (
                <PlanCard key={plan.id} plan={plan} />
              ))}
            </ul>
            <div className="row">
              {offset > 0 && <Button onClick={() => setOffset(offset - PAGE_SIZE)}>{t("home.newer")}</Button>}
              {found.length > PAGE_SIZE && (
                <Button onClick={() => setOffset(offset + PAGE_SIZE)}>{t("home.older")}</Button>
              )}
            </div>
          </>
        )}
      </Loaded>
    </section>
  );
}
