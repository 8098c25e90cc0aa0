import { useT } from "../../language/language.ts";
import type { outlinesOf } from "./map-content.ts";

/** Names the kinds of line that are on the map. */
export function LineKey({ outlines }: { outlines: ReturnType<typeof outlinesOf> }) {
  const t = useT();
  const drawn = outlines.filter(({ geometries }) => geometries.length > 0);
  if (drawn.length === 0) return null;
  return (
    <ul className="wizard-key map-card plain-list small">
      {drawn.map(({ id, color, width }) => (
        <li key={id} className="row">
          <svg width={20} height={6} aria-hidden="true">
            <path d="M0 3h20" stroke={color} strokeWidth={width} />
          </svg>
          {t(`wizard.kind.${id}`)}
        </li>
      ))}
    </ul>
  );
}
