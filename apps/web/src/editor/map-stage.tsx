import { useT } from "../language/language.ts";
import { Button } from "../ui/button.tsx";
import { useDesk, useEditorFrame } from "./editor-context.ts";
import { LiveMap } from "./live-map.tsx";
import { useTool } from "./tools/use-tool.tsx";

/** The editor's map: the live plan under the tool in hand, and the cards that float over it. */
export function MapStage() {
  const { live, region } = useEditorFrame();
  const level = useDesk((desk) => desk.level);
  const tool = useTool();
  return (
    <div className="editor-map">
      <LiveMap
        {...tool}
        level={region.levels[level]}
        onPoint={(at) => live.setPresence("cursor", at?.map((degrees) => Number(degrees.toFixed(5))) ?? null)}
      />
      <div className="map-prompts">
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
