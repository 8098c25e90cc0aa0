import { useApi } from "../api/query.ts";
import { useDesk, useEditorFrame } from "../editor/editor-context.ts";
import { useT } from "../language/language.ts";
import { useMe } from "../people/use-me.ts";
import { Choice, Select } from "../ui/field.tsx";
import { shadingName } from "./shading-words.ts";
import { StreetChoice } from "./street-choice.tsx";

/** What to show on the map. The choices are this person's alone. */
export function LayerChoices() {
  const t = useT();
  const { shapes, book } = useEditorFrame();
  return (
    <div className="stack">
      <ShadingChoice />
      <ComparedChoice />
      <fieldset>
        <legend className="visually-hidden">{t("layers.title")}</legend>
        <Toggle id="numbers" label={t("layers.numbers")} />
        <Toggle id="places" label={t("layers.places")} />
        {shapes.barriers.map(({ name }, at) => (
          <Toggle key={name} id={`barrier:${at}`} label={name} />
        ))}
        {shapes.overlayNames.map((name, at) => (
          <Toggle key={name} id={`overlay:${at}`} label={name} />
        ))}
        {book.together.length > 0 && <Toggle id="together" label={t("layers.together")} />}
        <CommunityChoices />
        {!shapes.schematic && <StreetChoice />}
      </fieldset>
    </div>
  );
}

function Toggle({ id, label }: { id: string; label: string }) {
  const { desk } = useEditorFrame();
  const on = useDesk(({ layers }) => layers);
  const toggle = () => desk.setState({ layers: on.includes(id) ? on.filter((other) => other !== id) : [...on, id] });
  return <Choice label={label} checked={on.includes(id)} onChange={toggle} />;
}

function ShadingChoice() {
  const t = useT();
  const { desk, region } = useEditorFrame();
  const shadeBy = useDesk((state) => state.shadeBy);
  const choices = [
    null,
    ...(region.area.some((area) => area > 0) ? ["density" as const] : []),
    ...region.attributes.keys(),
  ];
  return (
    <Select
      label={t("layers.shadeBy")}
      value={choices.indexOf(shadeBy)}
      onChange={({ target }) => desk.setState({ shadeBy: choices[target.selectedIndex] })}
    >
      {choices.map((choice, at) => (
        <option key={choice} value={at}>
          {shadingName(t, region, choice)}
        </option>
      ))}
    </Select>
  );
}

function ComparedChoice() {
  const t = useT();
  const { desk, plan, region } = useEditorFrame();
  const compared = useDesk((state) => state.compared);
  const mine = useApi("GET /api/plans", undefined, { enabled: Boolean(useMe()) }).data ?? [];
  const everyones = useApi("GET /api/public-plans", { query: { limit: 200 } }).data ?? [];
  const others = [...mine, ...everyones].filter(({ id, regionId }) => regionId === plan.regionId && id !== plan.id);
  const names = new Map<string, string>([
    ...region.plans.map(({ name }, at) => [`map.${at}`, name] as const),
    ...others.map(({ id, name }) => [`plan.${id}`, name] as const),
  ]);
  if (names.size === 0) return null;
  const choose = (source: string) =>
    desk.setState({ compared: source ? { source, name: names.get(source) ?? "" } : null });
  return (
    <Select label={t("layers.compare")} value={compared?.source ?? ""} onChange={({ target }) => choose(target.value)}>
      <option value="">{t("layers.none")}</option>
      {[...names].map(([source, name]) => (
        <option key={source} value={source}>
          {name}
        </option>
      ))}
    </Select>
  );
}

/** Residents draw their communities in a proceeding, and they show on any plan of its region. */
function CommunityChoices() {
  const t = useT();
  const { desk, plan } = useEditorFrame();
  const chosen = useDesk((state) => state.communitiesOf);
  const proceedings = useApi("GET /api/proceedings").data?.filter(({ regionId }) => regionId === plan.regionId);
  return proceedings?.map(({ id, name }) => (
    <Choice
      key={id}
      label={t("layers.communities")}
      hint={name}
      checked={id === chosen}
      onChange={() => desk.setState({ communitiesOf: id === chosen ? null : id })}
    />
  ));
}
