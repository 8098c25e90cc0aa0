import type { RegionCore } from "@wardroom/engine/region/encoding";
import { neighborsOf } from "@wardroom/engine/region/graph";
import { Link2, MapPin, Scissors } from "lucide-react";
import { useT } from "../../language/language.ts";
import { Button, IconButton } from "../../ui/button.tsx";
import { TextField } from "../../ui/field.tsx";
import type { Spotlight } from "../finding-list.tsx";
import type { DraftRegion } from "./use-draft-region.ts";

type Pair = [string | number, string | number];

interface LinksPanelProps {
  built: RegionCore;
  draft: DraftRegion;
  spotlight: Spotlight;
  /** The two ids being typed or picked, and the units that they name. */
  ends: [string, string];
  picked: number[];
  onEnds(ends: [string, string]): void;
}

const keyOf = (pair: Pair) => JSON.stringify(pair.map(String).sort());

export function LinksPanel({ built: { region, shapes }, draft, spotlight, ends, picked, onEnds }: LinksPanelProps) {
  const t = useT();
  const { add = [], cut = [] } = draft.region.links ?? {};
  const idsOf = ([a, b]: number[]): Pair => [region.ids[a], region.ids[b]];
  const titleOf = ([a, b]: Pair) => `${a} – ${b}`;

  /** Undoes the opposite choice if that was made; otherwise records this one. */
  function setLinked(pair: Pair, linked: boolean) {
    const [same, opposite] = linked ? [add, cut] : [cut, add];
    const left = opposite.filter((other) => keyOf(other) !== keyOf(pair));
    const made = left.length < opposite.length ? same : [...same, pair];
    draft.change({ links: { ...draft.region.links, add: linked ? made : left, cut: linked ? left : made } });
    onEnds(["", ""]);
  }

  const isPair = picked.length === 2 && picked[0] !== picked[1];
  const areNeighbors = isPair && neighborsOf(region.graph, picked[0]).includes(picked[1]);
  return (
    <div className="stack">
      <p className="muted">{t("wizard.linksLead")}</p>
      <form
        className="wizard-inline"
        onSubmit={(event) => {
          event.preventDefault();
          if (isPair) setLinked(idsOf(picked), !areNeighbors);
        }}
      >
        <TextField
          label={t("wizard.firstUnit")}
          value={ends[0]}
          onChange={({ target }) => onEnds([target.value, ends[1]])}
        />
        <TextField
          label={t("wizard.secondUnit")}
          value={ends[1]}
          onChange={({ target }) => onEnds([ends[0], target.value])}
        />
        <Button type="submit" icon={areNeighbors ? Scissors : Link2} disabled={!isPair}>
          {t(areNeighbors ? "wizard.cut" : "wizard.link")}
        </Button>
      </form>
      <ul className="wizard-rows plain-list">
        {shapes.links.map((units) => (
          <li key={String(units)} className="wizard-item">
            <span className="typed">{titleOf(idsOf(units))}</span>
            <IconButton
              icon={MapPin}
              label={t("wizard.showLink", { link: titleOf(idsOf(units)) })}
              onClick={() => spotlight.show({ units })}
            />
            <IconButton
              icon={Scissors}
              label={t("wizard.cutLink", { link: titleOf(idsOf(units)) })}
              onClick={() => setLinked(idsOf(units), false)}
            />
          </li>
        ))}
        {cut.map((pair) => (
          <li key={keyOf(pair)} className="wizard-item">
            <span className="typed muted">{t("wizard.wasCut", { link: titleOf(pair) })}</span>
            <Button small onClick={() => setLinked(pair, true)}>
              {t("wizard.bringBack")}
            </Button>
          </li>
        ))}
      </ul>
    </div>
  );
}
