import { useT } from "../language/language.ts";
import { usePeopleHere } from "../live/use-live.ts";
import { Popover } from "../ui/popover.tsx";
import { useEditorFrame } from "./editor-context.ts";
import { personColor } from "./peer-cursors.tsx";
import { useIsNarrow } from "./use-is-narrow.ts";

function Face({ id, name }: { id: string; name: string }) {
  return <span className="face" style={{ background: personColor(id) }} data-text={[...name][0]} aria-hidden />;
}

export function PeopleHere() {
  const t = useT();
  const { live } = useEditorFrame();
  const people = usePeopleHere(live);
  const faces = people.slice(0, useIsNarrow() ? 1 : 4);
  const label = t("editor.here", { count: people.length });
  if (people.length === 0) return null;
  const trigger = (
    <button type="button" className="button button-quiet people-here" aria-label={label} title={label}>
      {faces.map((person) => (
        <Face key={person.id} {...person} />
      ))}
      {people.length > faces.length && (
        <span className="face face-more" data-text={`+${people.length - faces.length}`} />
      )}
    </button>
  );
  return (
    <Popover label={label} trigger={trigger}>
      <h2 className="kicker">{label}</h2>
      <ul className="plain-list stack stack-tight">
        {people.map((person) => (
          <li key={person.id} className="map-fact">
            <Face {...person} />
            {person.id === live.userId ? t("editor.you", { name: person.name }) : person.name}
          </li>
        ))}
      </ul>
    </Popover>
  );
}
