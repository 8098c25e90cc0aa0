import { Link } from "@tanstack/react-router";
import { FileUp, Paintbrush, QrCode } from "lucide-react";
import { useState } from "react";
import { type Answer, urlOf } from "../api/call.ts";
import { lazyPart } from "../app/lazy-part.tsx";
import { remembered } from "../app/remembered.ts";
import { useT } from "../language/language.ts";
import { Button } from "../ui/button.tsx";
import { Badge, ErrorNotice } from "../ui/feedback.tsx";
import { Select } from "../ui/field.tsx";
import { LatestPlan } from "./plan-lists.tsx";
import { useStartPlan } from "./use-start-plan.ts";

type ListedRegion = Answer<"GET /api/regions">[number];

const StartFromFile = lazyPart(async () => (await import("../exchange/start-from-file.tsx")).StartFromFile);
const lastRegion = remembered<string>("region");

const pictureOf = ({ id }: ListedRegion, map: string, size: "small" | "large") =>
  urlOf("GET /api/regions/{id}/map.svg", { params: { id }, query: { map: map || undefined, size } });

/** The region's map, and the ways to start a plan of it. */
export function FrontDoor({ regions }: { regions: ListedRegion[] }) {
  const t = useT();
  const [regionId, setRegionId] = useState(lastRegion.read);
  const [picked, setPicked] = useState<string>();
  const [readingFile, setReadingFile] = useState(false);
  const start = useStartPlan();
  const region = regions.find(({ id }) => id === regionId) ?? regions[0];
  /** The empty name stands for the blank map. */
  const maps = [...region.plans, ""];
  const map = maps.find((name) => name === picked) ?? region.plans.at(-1) ?? "";
  const chooseRegion = (id: string) => {
    setRegionId(id);
    lastRegion.write(id);
  };
  return (
    <>
      <div className="front-start stack">
        {regions.length > 1 && (
          <Select label={t("home.region")} value={region.id} onChange={(event) => chooseRegion(event.target.value)}>
            {regions.map(({ id, name }) => (
              <option key={id} value={id}>
                {name}
              </option>
            ))}
          </Select>
        )}
        <fieldset>
          <legend>{t("home.startFrom")}</legend>
          <div className="start-tiles">
            {maps.map((name) => (
              <label key={name}>
                <img src={pictureOf(region, name, "small")} alt="" />
                {name || t("home.blank")}
                <input type="radio" name="start" checked={name === map} onChange={() => setPicked(name)} />
              </label>
            ))}
          </div>
        </fieldset>
        <div className="row">
          <Button
            variant="primary"
            className="front-button"
            icon={Paintbrush}
            busy={start.isPending}
            onClick={() => start.mutate({ regionId: region.id, map: map || undefined, from: map })}
          >
            {t("home.start")}
          </Button>
          <Link to="/join" className="button button-quiet">
            <QrCode aria-hidden size={17} />
            {t("home.join")}
          </Link>
          <Button variant="quiet" icon={FileUp} onClick={() => setReadingFile(true)}>
            {t("exchange.startFromFile")}
          </Button>
        </div>
        <LatestPlan />
        <ErrorNotice error={start.error} />
        {readingFile && <StartFromFile open onOpenChange={setReadingFile} regionId={region.id} />}
      </div>
      <figure className="front-map">
        <img src={pictureOf(region, map, "large")} alt={t("map.label", { region: region.name })} />
        <figcaption>
          <strong>{region.name}</strong>{" "}
          {region.fictional && !/fictional/i.test(region.name) && <Badge tone="warn">{t("home.fictional")}</Badge>}
          <p>{t("home.facts", { people: region.population, districts: region.districts })}</p>
          {region.attribution && (
            <p className="front-credit">{t("home.credit", { attribution: region.attribution })}</p>
          )}
        </figcaption>
      </figure>
    </>
  );
}
