import "./embed.css";
import { usePathParams } from "../app/address.ts";
import { useDocumentTitle } from "../app/page.tsx";
import { useEditor, useEditorFrame } from "../editor/editor-context.ts";
import { LiveMap } from "../editor/live-map.tsx";
import { OpenPlan } from "../editor/open-plan.tsx";
import { useFormat, useT } from "../language/language.ts";
import { useLiveStatus } from "../live/use-live.ts";
import { districtName, Swatch } from "../map/district-name.tsx";
import { PlaceCard } from "../places/place-card.tsx";

export function EmbedPage() {
  return (
    <OpenPlan planId={usePathParams().id}>
      <Embed />
    </OpenPlan>
  );
}

/** A live view for another site to frame. Nothing here can change the plan, whoever is signed in. */
function Embed() {
  const t = useT();
  const { plan, live, desk } = useEditorFrame();
  const isOffline = useLiveStatus(live).save === "offline";
  useDocumentTitle(plan.name);
  return (
    <main className="embed">
      <header>
        <h1>{plan.name}</h1>
        <span className="muted">{t(isOffline ? "save.offline" : "save.live")}</span>
        <a href={`/plans/${plan.id}`} target="_blank" rel="noopener">
          {t("embed.open")}
        </a>
      </header>
      <div className="embed-map">
        <LiveMap
          cursor="grab"
          onPick={({ unit }) => desk.setState({ place: unit === null ? null : { units: [unit] } })}
        />
        <div className="map-prompts">
          <PlaceCard readOnly />
        </div>
      </div>
      <Populations />
    </main>
  );
}

function Populations() {
  const t = useT();
  const format = useFormat();
  const { score, drawn } = useEditor();
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: with many districts the list scrolls
    <ul className="plain-list" aria-label={t("district.columns.population")} tabIndex={0}>
      {score.districts.map(({ district, population }) => (
        <li key={district} className="map-fact">
          <Swatch district={district} labels={drawn.labels} />
          <span className="visually-hidden">{districtName(t, district, drawn.labels)}</span> {format.number(population)}
        </li>
      ))}
    </ul>
  );
}
