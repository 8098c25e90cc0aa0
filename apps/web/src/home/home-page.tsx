import "./home.css";
import { Link } from "@tanstack/react-router";
import { isStaff } from "@wardroom/schema/roles";
import { Plus } from "lucide-react";
import { useApi } from "../api/query.ts";
import { Page } from "../app/page.tsx";
import { useT } from "../language/language.ts";
import { useMe } from "../people/use-me.ts";
import { ProceedingList } from "../proceedings/proceeding-list.tsx";
import { Loaded } from "../ui/feedback.tsx";
import { FrontDoor } from "./front-door.tsx";
import { HowItWorks } from "./how-it-works.tsx";
import { MyPlans, PublicPlans } from "./plan-lists.tsx";

export function HomePage() {
  const t = useT();
  const me = useMe();
  const regions = useApi("GET /api/regions");
  return (
    <Page title={t("home.title")} lead={t("home.lead")}>
      <Loaded query={regions}>{(all) => all.length > 0 && <FrontDoor regions={all} />}</Loaded>
      {me && <MyPlans />}
      <div className="home-section">
        <ProceedingList />
      </div>
      <HowItWorks />
      <PublicPlans />
      <section className="home-section row row-between">
        <div className="stack stack-tight">
          <h2>{t("home.ownCity")}</h2>
          <p className="muted">{t(isStaff(me) ? "home.ownCityLead" : "home.ownCityStaff")}</p>
        </div>
        <Link to="/regions/new" className="button">
          <Plus aria-hidden size={17} />
          {t("home.addRegion")}
        </Link>
      </section>
    </Page>
  );
}
