import { memo } from "react";
import { usePeers } from "../live/use-live.ts";
import { toScreen, useView } from "../map/camera.ts";
import { placedAt } from "../map/map-labels.tsx";
import { toPlane } from "../map/plane.ts";
import { useEditorFrame } from "./editor-context.ts";

/** More would hide the map. */
const MOST_CURSORS = 24;
const PERSON_COLORS = ["#1c5490", "#a3261b", "#1b6340", "#6b3fa0", "#8a4b00", "#0b6470", "#9c2766", "#3f4753"];

/** Dark enough for white type, and the same on every page. */
export function personColor(id: string): string {
  return PERSON_COLORS[[...id].reduce((sum, letter) => sum + letter.charCodeAt(0), 0) % PERSON_COLORS.length];
}

export const PeerCursors = memo(() => {
  const { live, camera } = useEditorFrame();
  const view = useView(camera);
  const pointing = usePeers(live).flatMap(({ client, user, cursor }) =>
    Array.isArray(cursor) && cursor.length === 2 && cursor.every(Number.isFinite)
      ? [{ client, user, pixel: toScreen(view, toPlane(cursor)) }]
      : [],
  );
  return (
    <div className="map-layer" aria-hidden>
      {pointing.slice(0, MOST_CURSORS).map(({ client, user, pixel }) => (
        <span
          key={client}
          className="peer-cursor"
          data-name={user.name}
          style={{ ...placedAt(pixel), color: personColor(user.id) }}
        >
          <span data-name={user.name} />
        </span>
      ))}
    </div>
  );
});
