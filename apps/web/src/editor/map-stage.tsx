import { useEffect, useRef } from "react";
import { lazyPart } from "../app/lazy-part.tsx";
import { TourBar } from "../districts/tour-bar.tsx";
import { useT } from "../language/language.ts";
import { useMayEdit } from "../live/use-live.ts";
import { hasWebGl } from "../map/webgl/support.ts";
import { PlaceCard } from "../places/place-card.tsx";
import { Button } from "../ui/button.tsx";
import { Loading } from "../ui/feedback.tsx";
import { useDesk, useEditorFrame } from "./editor-context.ts";
import { LiveMap } from "./live-map.tsx";
import { FirstHint } from "./tools/first-hint.tsx";
import { useTool } from "./tools/use-tool.tsx";
import { ViewButtons } from "./view-buttons.tsx";

const UnitTable = lazyPart(async () => (await import("../places/unit-table.tsx")).UnitTable, <Loading />);

/** About a metre. */
const CURSOR_DIGITS = 5;

interface StageProps {
  showsTable: boolean;
  onToggleTable(): void;
  onSearch(): void;
}

/** The editor's map, under the tool in hand and the cards that float over it; or the table in its place. */
export function MapStage({ showsTable, onToggleTable, onSearch }: StageProps) {
  const t = useT();
  const { live, region } = useEditorFrame();
  const mayEdit = useMayEdit(live);
  const level = useDesk((desk) => desk.level);
  const isPicking = useDesk(({ picking }) => picking !== null);
  const isBusy = useDesk(({ view, picking, place, tour, sheet }) =>
    Boolean(view || picking || place || tour || sheet !== "low"),
  );
  const tool = useTool();
  const cameFromTable = useRef(false);
  useEffect(() => {
    if (cameFromTable.current && !showsTable)
      document.querySelector<HTMLElement>(".view-buttons > :last-child")?.focus();
    cameFromTable.current = showsTable;
  }, [showsTable]);
  if (showsTable && !isPicking) {
    return (
      <div className="editor-map">
        <UnitTable onClose={onToggleTable} />
      </div>
    );
  }
  return (
    <div className="editor-map">
      <ViewButtons onSearch={onSearch} onTable={onToggleTable} />
      <LiveMap
        {...tool}
        level={region.levels[level]}
        onPoint={(at) =>
          live.setPresence("cursor", at?.map((degrees) => Number(degrees.toFixed(CURSOR_DIGITS))) ?? null)
        }
        withoutWebGl={
          <Button small onClick={onToggleTable}>
            {t("unitTable.open")}
          </Button>
        }
      />
      <div className="map-prompts">
        {mayEdit && !isBusy && hasWebGl() && <FirstHint />}
        <PlaceCard />
        <TourBar />
        <PickPrompt />
        <BackToLive />
      </div>
    </div>
  );
}

function PickPrompt() {
  const t = useT();
  const picking = useDesk((desk) => desk.picking);
  if (!picking) return null;
  return (
    <div className="map-prompt map-card">
      <p role="status">{t("editor.pick", { kind: picking.kind })}</p>
      <Button small onClick={() => picking.finish(null)}>
        {t("shell.cancel")}
      </Button>
    </div>
  );
}

function BackToLive() {
  const t = useT();
  const { showOnMap } = useEditorFrame();
  const view = useDesk((desk) => desk.view);
  if (!view?.assignment) return null;
  return (
    <Button small className="map-card" onClick={() => (view.onClose ? view.onClose() : showOnMap(null))}>
      {t("editor.backToLive")}
    </Button>
  );
}
