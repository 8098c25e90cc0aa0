import "./places.css";
import { type Assignment, populationOf } from "@wardroom/engine/region/region";
import { PlanState } from "@wardroom/schema/plan/plan-state";
import { X } from "lucide-react";
import { useMemo } from "react";
import { useSearchParams } from "../app/address.ts";
import type { DeskState } from "../editor/desk.ts";
import { useDesk, useDrawn, useEditorFrame } from "../editor/editor-context.ts";
import { byDistrict } from "../editor/tools/edits.ts";
import { useFormat, useT } from "../language/language.ts";
import { useMayEdit } from "../live/use-live.ts";
import { districtName, Swatch } from "../map/district-name.tsx";
import { groupsOf, unitName } from "../map/unit-facts.tsx";
import { Button, IconButton } from "../ui/button.tsx";

/** The latest of the region's own plans are the ones that a resident remembers. */
const MOST_EARLIER_PLANS = 3;
const MOST_DISTRICTS_LISTED = 4;

type Place = NonNullable<DeskState["place"]>;

/** A place's district in this plan, and what it was before. */
export function PlaceCard({ readOnly = false }: { readOnly?: boolean }) {
  const place = useDesk((desk) => desk.place);
  return place && <Card {...place} readOnly={readOnly} />;
}

function Card({ name, units, readOnly }: Place & { readOnly: boolean }) {
  const t = useT();
  const format = useFormat();
  const { region, desk } = useEditorFrame();
  const { assignment, labels } = useDrawn((drawn) => drawn);
  const names = new Set([
    name,
    ...(units.length === 1 ? [...groupsOf(region, units[0]), unitName(region, units[0])] : []),
  ]);
  const [title, ...details] = [...names].filter(Boolean);
  const people = populationOf(region, units);
  const parts = byDistrict(units, assignment)
    .map((part) => ({ ...part, people: populationOf(region, part.units) }))
    .sort((a, b) => b.people - a.people);
  return (
    <section className="place-card map-card" aria-label={t("place.card")}>
      <div role="status">
        <h2>{title}</h2>
        <p className="small muted">{[...details, t("map.people", { people })].join(" · ")}</p>
        {parts.slice(0, MOST_DISTRICTS_LISTED).map(({ district, people: own }) => (
          <p key={district} className="map-fact place-district">
            <Swatch district={district} labels={labels} />
            <strong>{districtName(t, district, labels)}</strong>
            <span className="muted">{parts.length > 1 ? format.percent(own / people, 0) : t("place.inThisPlan")}</span>
          </p>
        ))}
        {parts.length > MOST_DISTRICTS_LISTED && (
          <p className="small muted">{t("place.more", { count: parts.length - MOST_DISTRICTS_LISTED })}</p>
        )}
      </div>
      <Before units={units} />
      {!readOnly && <Actions units={units} />}
      <IconButton small icon={X} label={t("shell.close")} onClick={() => desk.setState({ place: null })} />
    </section>
  );
}

function Before({ units }: Pick<Place, "units">) {
  const t = useT();
  const format = useFormat();
  const { region, live } = useEditorFrame();
  const earlier = useMemo(() => {
    const start = live.state.changes.filter(({ cause }) => cause?.kind === "start");
    const { assignment } = new PlanState(region.ids.length, start);
    const own = region.plans.slice(-MOST_EARLIER_PLANS).reverse();
    const isOwn = own.some((plan) => plan.assignment.every((district, unit) => district === assignment[unit]));
    return start.length === 0 || isOwn ? own : [{ name: t("place.atStart"), assignment }, ...own];
  }, [region, live, t]);
  function districtsIn(plan: Assignment) {
    const numbers = byDistrict(units, plan).flatMap(({ district }) => (district > 0 ? [String(district)] : []));
    return t("place.districts", { count: numbers.length, numbers: format.list(numbers) });
  }
  return (
    earlier.length > 0 && (
      <dl className="place-before">
        {earlier.map(({ name, assignment }) => (
          <div key={name}>
            <dt className="muted">{name}</dt>
            <dd>{districtsIn(assignment)}</dd>
          </div>
        ))}
      </dl>
    )
  );
}

function Actions({ units }: Pick<Place, "units">) {
  const t = useT();
  const { region, live, book } = useEditorFrame();
  const mayEdit = useMayEdit(live);
  const district = useDesk((desk) => Math.min(desk.district, book.districts));
  const [, setSearch] = useSearchParams();
  const movable = mayEdit ? units.filter((unit) => live.state.canMove(unit, district)) : [];
  const unit = region.ids[units[0]];
  return (
    <div className="row place-actions">
      {units.length === 1 && (
        <>
          <Button small onClick={() => setSearch({ panel: "comments", unit, thread: undefined })}>
            {t("place.comment")}
          </Button>
          <Button small onClick={() => setSearch({ panel: "history", unit })}>
            {t("place.history")}
          </Button>
        </>
      )}
      {movable.length > 0 && (
        <Button small onClick={() => live.edit([{ kind: "assign", district, units: movable }])}>
          {t("place.put", { district })}
        </Button>
      )}
    </div>
  );
}
