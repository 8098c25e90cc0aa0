import { useMutation } from "@tanstack/react-query";
import { InputError } from "@wardroom/schema/messages/input-error";
import { LocateFixed, MapPin } from "lucide-react";
import { type KeyboardEvent, useDeferredValue, useMemo, useState } from "react";
import type { DeskState } from "../editor/desk.ts";
import { useEditorFrame } from "../editor/editor-context.ts";
import { useT } from "../language/language.ts";
import { unitAt } from "../map/hit-test.ts";
import { toPlane } from "../map/plane.ts";
import { Button } from "../ui/button.tsx";
import { Dialog, type DialogState } from "../ui/dialog.tsx";
import { ErrorNotice } from "../ui/feedback.tsx";
import { TextField } from "../ui/field.tsx";
import { findPlaces } from "./find-places.ts";

const MOST_RESULTS = 8;
const LOCATE_PATIENCE_MS = 15_000;

function locate(): Promise<GeolocationCoordinates> {
  return new Promise((resolve, reject) => {
    // Browsers tell no position to a page on plain HTTP, as in a meeting.
    const fail = () => reject(new InputError(isSecureContext ? "find.noPosition" : "find.notOverHttp"));
    if (!navigator.geolocation) return fail();
    navigator.geolocation.getCurrentPosition(({ coords }) => resolve(coords), fail, { timeout: LOCATE_PATIENCE_MS });
  });
}

function stepThroughResults({ key, currentTarget }: KeyboardEvent<HTMLElement>) {
  const step = { ArrowDown: 1, ArrowUp: -1 }[key];
  const stops = [...currentTarget.querySelectorAll<HTMLElement>("input, li > button")];
  if (step) stops[stops.indexOf(document.activeElement as HTMLElement) + step]?.focus();
}

/** Finds a place by name, or where the person stands. The position never leaves the page. */
export function SearchDialog(state: DialogState) {
  const t = useT();
  const { region, shapes, desk, zoomTo, pickOnMap } = useEditorFrame();
  const [text, setText] = useState("");
  const sought = useDeferredValue(text);
  const found = useMemo(() => findPlaces(region, sought, MOST_RESULTS), [region, sought]);

  function show(place: NonNullable<DeskState["place"]>) {
    state.onOpenChange(false);
    desk.setState({ place, tour: null, sheet: "low" });
    zoomTo(place.units);
  }
  const whereAmI = useMutation({
    async mutationFn() {
      const { longitude, latitude } = await locate();
      const unit = unitAt(shapes, toPlane([longitude, latitude]));
      if (unit === null) throw new InputError("find.outside");
      show({ name: t("find.youAreHere"), units: [unit] });
    },
  });
  async function point() {
    state.onOpenChange(false);
    const pick = await pickOnMap("unit");
    if (pick) desk.setState({ place: { units: pick.units }, sheet: "low" });
  }

  const kinds = [...region.levels.map(({ name }) => name).reverse(), region.unitNoun].join(", ");
  return (
    <Dialog {...state} title={t("find.title")} description={t("find.lead")}>
      <form
        className="place-search"
        onKeyDown={stepThroughResults}
        onSubmit={(event) => {
          event.preventDefault();
          for (const best of findPlaces(region, text, 1)) show(best);
        }}
      >
        <TextField
          type="search"
          label={t("find.by", { kinds })}
          autoComplete="off"
          value={text}
          onChange={({ target }) => setText(target.value)}
        />
        <p role="status" className={found.length > 0 ? "visually-hidden" : "small muted"}>
          {sought.trim() && t("find.count", { count: found.length })}
        </p>
        <ul className="plain-list">
          {found.map((place) => (
            <li key={`${place.name} ${place.detail}`}>
              <button type="button" onClick={() => show(place)}>
                {place.name} <span className="small muted">{place.detail}</span>
              </button>
            </li>
          ))}
        </ul>
      </form>
      <ErrorNotice error={whereAmI.error} />
      <div className="row">
        {!shapes.schematic && (
          <Button icon={LocateFixed} busy={whereAmI.isPending} onClick={() => whereAmI.mutate()}>
            {t("find.whereAmI")}
          </Button>
        )}
        <Button icon={MapPin} onClick={point}>
          {t("find.point")}
        </Button>
      </div>
    </Dialog>
  );
}
