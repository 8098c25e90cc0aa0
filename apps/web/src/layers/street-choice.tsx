import { useState } from "react";
import { useApi } from "../api/query.ts";
import { remembered } from "../app/remembered.ts";
import { useDesk, useEditorFrame } from "../editor/editor-context.ts";
import { useT } from "../language/language.ts";
import { Form } from "../people/form.tsx";
import { Notice } from "../ui/feedback.tsx";
import { Choice, TextField } from "../ui/field.tsx";

/** OpenFreeMap needs no key. */
const FREE_STYLE = "https://tiles.openfreemap.org/styles/positron";

const ownStyle = remembered<string>("streetStyle");

/** Streets come from another host, so they are off until asked for, and the choice names that host. */
export function StreetChoice() {
  const t = useT();
  const { desk } = useEditorFrame();
  const shown = useDesk((state) => state.streetStyle);
  const site = useApi("GET /api/site").data;
  const [refused, setRefused] = useState(false);
  if (!site) return null;

  // The page's security policy has the same list.
  function isAllowed(style = ""): boolean {
    if (!URL.canParse(style)) return false;
    const { origin, protocol } = new URL(style);
    const named = [
      location.origin,
      ...(site?.mapOrigins ?? []),
      ...(site?.streetMap ? [new URL(site.streetMap).origin] : []),
    ];
    return named.includes(origin) || (site?.mapOrigins === null && protocol === "https:");
  }
  const style = shown ?? [ownStyle.read(), site.streetMap ?? FREE_STYLE].find(isAllowed);
  if (!style) return null;

  function changeStyle({ address }: Record<string, string>) {
    setRefused(!isAllowed(address));
    if (!isAllowed(address)) return;
    ownStyle.write(address);
    desk.setState({ streetStyle: address });
  }

  return (
    <>
      <Choice
        label={t("layers.streets")}
        hint={t("layers.streetsFrom", { host: new URL(style).host })}
        checked={shown !== null}
        onChange={() => desk.setState({ streetStyle: shown ? null : style })}
      />
      <details className="small street-style">
        <summary>{t("layers.otherStreets")}</summary>
        <Form submit={t("layers.useStyle")} onSubmit={changeStyle}>
          <TextField name="address" type="url" required label={t("layers.styleAddress")} defaultValue={style} />
          {refused && <Notice tone="bad">{t("layers.styleRefused")}</Notice>}
        </Form>
      </details>
    </>
  );
}
