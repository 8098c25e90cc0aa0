import { useEffect, useState } from "react";
import { remembered } from "../../app/remembered.ts";
import { useT } from "../../language/language.ts";
import { Button } from "../../ui/button.tsx";
import { useEditorFrame } from "../editor-context.ts";

const seen = remembered<boolean>("paintingHintSeen");

/** Shown until the person dismisses it or paints. */
export function FirstHint() {
  const t = useT();
  const { live } = useEditorFrame();
  const [shown, setShown] = useState(() => !seen.read());
  useEffect(() => {
    if (!shown) return seen.write(true);
    return live.drawn.subscribe(() => {
      const latest = live.state.changes.at(-1);
      if (latest?.by === live.userId && !latest.cause) setShown(false);
    });
  }, [live, shown]);
  if (!shown) return null;
  return (
    <div className="map-prompt first-hint">
      <p>{t(matchMedia("(pointer: coarse)").matches ? "firstHint.touch" : "firstHint.mouse")}</p>
      <Button small onClick={() => setShown(false)}>
        {t("firstHint.dismiss")}
      </Button>
    </div>
  );
}
