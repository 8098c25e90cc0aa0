import { LONGEST_SUGGESTION_SECONDS, MOST_ALTERNATIVES } from "@wardroom/schema/limits";
import { LINEAR_OBJECTIVES, METHODS, OBJECTIVES } from "@wardroom/schema/search-names";
import type { SuggestionRequest } from "@wardroom/schema/suggestion";
import { useState } from "react";
import { useEditorFrame } from "../editor/editor-context.ts";
import { useT } from "../language/language.ts";
import { Choice, Select, TextField } from "../ui/field.tsx";
import { AreaField } from "./area-field.tsx";

/** What one intent needs to know. */
export function IntentFields({ intent }: { intent: SuggestionRequest["intent"] }) {
  const t = useT();
  if (intent === "mend") return <LevelField />;
  if (intent === "together") return <AreaField />;
  if (intent === "custom") return <CustomFields />;
  if (intent !== "alternatives") return null;
  return (
    <TextField label={t("suggest.count")} name="count" type="number" min={1} max={MOST_ALTERNATIVES} defaultValue={3} />
  );
}

function LevelField() {
  const t = useT();
  const { levels } = useEditorFrame().region;
  if (levels.length < 2) return null;
  return (
    <Select label={t("suggest.level")} name="level">
      {levels.map(({ name }) => (
        <option key={name}>{name}</option>
      ))}
    </Select>
  );
}

function CustomFields() {
  const t = useT();
  const [method, setMethod] = useState("");
  const offered = method === "ip" || method === "dada" ? LINEAR_OBJECTIVES : OBJECTIVES;
  return (
    <>
      <Select label={t("suggest.method")} name="method" value={method} onChange={(e) => setMethod(e.target.value)}>
        <option value="">{t("suggest.anyMethod")}</option>
        {METHODS.map((name) => (
          <option key={name} value={name}>
            {t(`suggest.method.${name}`)}
          </option>
        ))}
      </Select>
      {["ip", "dada", "ep"].includes(method) && <Choice name="asPublished" label={t("suggest.asPublished")} />}
      <fieldset key={offered[0]} className="stack stack-tight weights">
        <legend>{t("suggest.weights")}</legend>
        <p className="small muted">{t("suggest.weightsHint")}</p>
        {offered.map((objective, position) => (
          <TextField
            key={objective}
            label={t(`goal.${objective}`)}
            name={objective}
            type="number"
            min={0}
            max={1000}
            step="any"
            defaultValue={position === 0 ? 1 : 0}
          />
        ))}
      </fieldset>
      <LevelField />
    </>
  );
}

export function LimitFields() {
  const t = useT();
  const { book } = useEditorFrame();
  const districts = Array.from({ length: book.districts }, (_, position) => position + 1);
  return (
    <div className="stack">
      <fieldset className="stack stack-tight">
        <legend>{t("suggest.districts")}</legend>
        <div className="district-choices">
          {districts.map((district) => (
            <Choice key={district} name="district" value={district} label={district} />
          ))}
        </div>
        <p className="small muted">{t("suggest.districtsHint")}</p>
      </fieldset>
      <TextField label={t("suggest.maxMoved")} name="maxMoved" type="number" min={0} />
      <TextField label={t("suggest.seconds")} name="seconds" type="number" min={1} max={LONGEST_SUGGESTION_SECONDS} />
      <TextField label={t("suggest.steps")} name="steps" type="number" min={1} max={1e10} />
      <TextField
        label={t("suggest.seed")}
        hint={t("suggest.seedHint")}
        name="seed"
        type="number"
        min={0}
        max={2 ** 31 - 1}
      />
    </div>
  );
}
