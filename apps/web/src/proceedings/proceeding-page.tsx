import "./proceedings.css";
import { Link } from "@tanstack/react-router";
import { isOpen } from "@wardroom/schema/proceeding/phases";
import type { Proceeding } from "@wardroom/schema/proceeding/proceeding";
import { isStaff } from "@wardroom/schema/roles";
import { type ReactNode, useMemo } from "react";
import { useApi } from "../api/query.ts";
import { usePathParams } from "../app/address.ts";
import { Page } from "../app/page.tsx";
import { useT } from "../language/language.ts";
import { useMe } from "../people/use-me.ts";
import { useRegion } from "../regions/use-region.ts";
import { Loaded } from "../ui/feedback.tsx";
import { PhaseBadges } from "./proceeding-list.tsx";
import { FRESH, type OpenProceeding, ProceedingContext } from "./use-proceeding.ts";

const SECTIONS = ["overview", "rules", "communities", "pool", "plans", "contest", "finalists", "vote"] as const;

interface ProceedingPageProps {
  section: (typeof SECTIONS)[number];
  children: ReactNode;
}

/** The frame of a proceeding's pages. Its children may call `useProceeding`. */
export function ProceedingPage(props: ProceedingPageProps) {
  const t = useT();
  const query = useApi("GET /api/proceedings/{id}", { params: { id: usePathParams().id } }, FRESH);
  const proceeding = query.data;
  return (
    <Page
      width="wide"
      title={proceeding?.name ?? t("proceeding.title")}
      kicker={proceeding && <PhaseBadges proceeding={proceeding} />}
    >
      <Loaded query={query}>{(loaded) => <Sections {...props} proceeding={loaded} />}</Loaded>
    </Page>
  );
}

function Sections({ proceeding, section, children }: ProceedingPageProps & { proceeding: Proceeding }) {
  const t = useT();
  const land = useRegion(proceeding.regionId);
  const staff = isStaff(useMe());
  const path = `/proceedings/${proceeding.id}`;
  const open = useMemo(
    (): OpenProceeding | null =>
      land.data
        ? {
            ...{ proceeding, path, staff, region: land.data.region, shapes: land.data.shapes },
            params: { id: proceeding.id },
            isOpen: (act) => isOpen(act, proceeding.phase),
          }
        : null,
    [proceeding, path, staff, land.data],
  );
  const hasContest = proceeding.contest || (staff && isOpen("setContest", proceeding.phase));
  return (
    <>
      <nav className="tab-list proceeding-nav" aria-label={t("proceeding.sections")}>
        {SECTIONS.filter((name) => name !== "contest" || hasContest).map((name) => (
          <Link
            key={name}
            to={name === "overview" ? path : `${path}/${name}`}
            activeOptions={{ exact: name === "overview", includeSearch: false }}
            className="tab"
            data-state={name === section ? "active" : undefined}
          >
            {t(`section.${name}`)}
          </Link>
        ))}
      </nav>
      <Loaded query={land}>{() => <ProceedingContext value={open}>{children}</ProceedingContext>}</Loaded>
    </>
  );
}
