import { populationOf } from "@wardroom/engine/region/region";
import { keepsWhole } from "@wardroom/schema/proceeding/figures";
import type { Community } from "@wardroom/schema/proceeding/proceeding";
import { PenLine, Users } from "lucide-react";
import { useEffect, useMemo } from "react";
import { call } from "../api/call.ts";
import { useSearchParams } from "../app/address.ts";
import { useT } from "../language/language.ts";
import { useCamera } from "../map/camera.ts";
import { boundsOfUnits } from "../map/unit-geometry.ts";
import { useMe } from "../people/use-me.ts";
import { PlacesMap } from "../rules/places-map.tsx";
import { Empty, Loaded } from "../ui/feedback.tsx";
import { AskButton } from "./ask-button.tsx";
import { CommunityDialog } from "./community-dialog.tsx";
import { ProceedingPage } from "./proceeding-page.tsx";
import { RemoveButton } from "./remove-button.tsx";
import { Comments, SectionHead } from "./section.tsx";
import { useCommunities, usePlanInForce, useProceeding } from "./use-proceeding.ts";

const OTHERS_FILL = "#f2c57c";
const OTHERS_LINE = "#a86a12";

export function CommunitiesPage() {
  return (
    <ProceedingPage section="communities">
      <Communities />
    </ProceedingPage>
  );
}

function Communities() {
  const t = useT();
  const { isOpen } = useProceeding();
  const [{ community }, setSearch] = useSearchParams();
  const choose = (id?: string) => setSearch({ community: id }, { replace: true });
  return (
    <>
      <SectionHead title={t("community.title")} lead={t("community.lead")} act="drawCommunity">
        {isOpen("drawCommunity") && (
          <AskButton variant="primary" icon={PenLine} label={t("community.draw")}>
            {(close) => <CommunityDialog onClose={close} onAdded={choose} />}
          </AskButton>
        )}
      </SectionHead>
      <Loaded query={useCommunities()}>
        {(all) =>
          all.length > 0 ? (
            <CommunityAtlas all={all} chosen={all.find(({ id }) => id === community)} choose={choose} />
          ) : (
            <Empty icon={Users}>{t(isOpen("drawCommunity") ? "community.empty" : "community.none")}</Empty>
          )
        }
      </Loaded>
    </>
  );
}

function CommunityAtlas({ all, chosen, choose }: { all: Community[]; chosen?: Community; choose(id?: string): void }) {
  const t = useT();
  const { region, shapes } = useProceeding();
  const camera = useCamera();
  const outlines = useMemo(() => all.map(({ id, units }) => ({ id, units, color: OTHERS_LINE, width: 1.5 })), [all]);
  const background = useMemo(() => ({ units: all.flatMap(({ units }) => units), color: OTHERS_FILL }), [all]);
  const placeLabels = useMemo(
    () =>
      all.map(({ name, units }) => {
        const [west, south, east, north] = boundsOfUnits(shapes, units);
        return { text: name, at: [(west + east) / 2, (south + north) / 2] as [number, number] };
      }),
    [all, shapes],
  );
  useEffect(() => {
    if (chosen) camera.fit(boundsOfUnits(shapes, chosen.units), { margin: 0.33 });
    else camera.showAll();
  }, [camera, shapes, chosen]);
  return (
    <div className="with-aside">
      <div className="sticky">
        <PlacesMap
          {...{ region, shapes, camera, outlines, background, placeLabels }}
          chosen={chosen?.units}
          onPick={({ unit }) => choose(all.find((one) => one !== chosen && one.units.includes(unit ?? -1))?.id)}
        />
      </div>
      <ul className="plain-list stack">
        {all.map((community) => (
          <li key={community.id} className="card stack stack-tight community-card" data-chosen={community === chosen}>
            <h3>
              <button
                type="button"
                className="plain-button"
                aria-expanded={community === chosen}
                onClick={() => choose(community === chosen ? undefined : community.id)}
              >
                {community.name}
              </button>
            </h3>
            <p className="small muted">
              {t("community.by", { author: community.author.name, people: populationOf(region, community.units) })}
            </p>
            <p className={community === chosen ? "typed" : "excerpt"}>{community.description}</p>
            {community === chosen && <CommunityDetails community={community} />}
          </li>
        ))}
      </ul>
    </div>
  );
}

function CommunityDetails({ community: { id, name, units, author } }: { community: Community }) {
  const t = useT();
  const { params, isOpen } = useProceeding();
  const current = usePlanInForce();
  return (
    <>
      <div className="row row-between">
        <p className="small muted">
          {current && t(keepsWhole(current, units) ? "community.wholeToday" : "community.splitToday")}
        </p>
        <RemoveButton
          name={name}
          mayWithdraw={useMe()?.id === author.id && isOpen("drawCommunity")}
          reportable={{ kind: "community", id }}
          send={(body) =>
            call("POST /api/proceedings/{id}/communities/{communityId}/removal", {
              params: { ...params, communityId: id },
              body,
            })
          }
        />
      </div>
      <Comments anchor={{ kind: "community", id }} label={name} />
    </>
  );
}
