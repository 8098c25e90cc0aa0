import { groupLabel } from "@wardroom/engine/revise/place";
import { figureWords, lossSign, measureName } from "@wardroom/schema/proceeding/figures";
import type { PoolScores } from "@wardroom/schema/proceeding/pool";
import { X } from "lucide-react";
import { useMemo } from "react";
import { useT } from "../../language/language.ts";
import { chosenGroup, GroupSelect } from "../../rules/group-select.tsx";
import { Button } from "../../ui/button.tsx";
import { Choice, TextField } from "../../ui/field.tsx";
import { useCommunities, useProceeding } from "../use-proceeding.ts";
import type { PlaceQuery } from "./use-pool.ts";

interface Filter {
  /** Each must be kept whole. */
  places: { name: string; query: PlaceQuery }[];
  /** The worst figure allowed, by measure. */
  limits: Record<string, number>;
  validOnly: boolean;
}

export const NO_FILTER: Filter = { places: [], limits: {}, validOnly: true };

interface FiltersProps {
  scores: PoolScores;
  /** These have a slider, as does any other measure that still has a limit. */
  axes: string[];
  filter: Filter;
  onChange(filter: Filter): void;
}

export function Filters({ scores, axes, filter, onChange }: FiltersProps) {
  const t = useT();
  const { region } = useProceeding();
  const communities = useCommunities().data ?? [];
  const { places, limits, validOnly } = filter;

  function addPlace(value: string): void {
    const found = chosenGroup(region, value);
    const place = found
      ? {
          name: groupLabel(found.level, found.group),
          query: { level: found.level.name, group: found.level.groupNames[found.group] },
        }
      : { name: communities.find(({ id }) => id === value)?.name ?? "", query: { community: value } };
    const others = places.filter(({ query }) => JSON.stringify(query) !== JSON.stringify(place.query));
    if (value) onChange({ ...filter, places: [...others, place] });
  }

  return (
    <>
      {(region.levels.length > 0 || communities.length > 0) && (
        <GroupSelect region={region} label={t("pool.keepsWhole")} value="" onChange={addPlace}>
          <option value="">{t("area.choose")}</option>
          {communities.length > 0 && (
            <optgroup label={t("community.title")}>
              {communities.map(({ id, name }) => (
                <option key={id} value={id}>
                  {name}
                </option>
              ))}
            </optgroup>
          )}
        </GroupSelect>
      )}
      {places.length > 0 && (
        <div className="row">
          {places.map((place) => (
            <Button
              small
              key={JSON.stringify(place.query)}
              icon={X}
              className="place-chip"
              aria-label={t("pool.dropPlace", { place: place.name })}
              onClick={() => onChange({ ...filter, places: places.filter((other) => other !== place) })}
            >
              {place.name}
            </Button>
          ))}
        </div>
      )}
      {[...new Set([...axes, ...Object.keys(limits)])].map((measure) => (
        <LimitSlider
          key={measure}
          measure={measure}
          column={scores.figures[measure]}
          limit={limits[measure]}
          onChange={(limit) => onChange({ ...filter, limits: { ...limits, [measure]: limit } })}
        />
      ))}
      {scores.valid.includes(false) && (
        <Choice
          label={t("pool.validOnly")}
          checked={validOnly}
          onChange={({ target }) => onChange({ ...filter, validOnly: target.checked })}
        />
      )}
      <div className="row">
        <Button small disabled={filter === NO_FILTER} onClick={() => onChange(NO_FILTER)}>
          {t("pool.clear")}
        </Button>
      </div>
    </>
  );
}

const MOST_STOPS = 100;

interface LimitSliderProps {
  measure: string;
  column: number[];
  limit: number | undefined;
  onChange(limit: number): void;
}

/** Its stops are figures that plans really have, from the worst to the best, so further right is stricter. */
function LimitSlider({ measure, column, limit, onChange }: LimitSliderProps) {
  const t = useT();
  const sign = lossSign(measure);
  const stops = useMemo(() => {
    const sorted = Float64Array.from(column).sort();
    const rising = Array.from(
      { length: MOST_STOPS + 1 },
      (_, at) => sorted[Math.round((at * (sorted.length - 1)) / MOST_STOPS)],
    );
    return [...new Set(sign > 0 ? rising.reverse() : rising)];
  }, [column, sign]);
  const worst = limit ?? stops[0];
  const words = t(sign > 0 ? "pool.atMost" : "pool.atLeast", { figure: figureWords(measure, worst) });
  return (
    <TextField
      type="range"
      label={
        <span className="row row-between">
          {t(measureName(measure))}
          <span aria-hidden className="limit">
            {words}
          </span>
        </span>
      }
      aria-valuetext={words}
      disabled={stops.length === 1}
      min={0}
      max={stops.length - 1}
      value={stops.findLastIndex((stop) => (stop - worst) * sign >= 0)}
      onChange={({ target }) => onChange(stops[target.valueAsNumber])}
    />
  );
}
