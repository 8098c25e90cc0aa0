import "./people.css";
import { keepPreviousData } from "@tanstack/react-query";
import { SITE_ROLES } from "@wardroom/schema/roles";
import { useDeferredValue, useState } from "react";
import { useApi } from "../api/query.ts";
import { Page } from "../app/page.tsx";
import { useT } from "../language/language.ts";
import { Empty, Loaded } from "../ui/feedback.tsx";
import { TextField } from "../ui/field.tsx";
import { PersonRow } from "./person-row.tsx";
import { StaffOnly } from "./staff-only.tsx";

export function PeoplePage() {
  const t = useT();
  return (
    <Page title={t("people.title")} lead={t("people.lead")}>
      <StaffOnly>
        <div className="people-columns">
          <People />
          <dl className="card stack">
            {SITE_ROLES.map((role) => (
              <div key={role}>
                <dt>
                  <strong>{t(`siteRole.${role}`)}</strong>
                </dt>
                <dd className="muted">{t(`siteRole.${role}.hint`)}</dd>
              </div>
            ))}
          </dl>
        </div>
      </StaffOnly>
    </Page>
  );
}

function People() {
  const t = useT();
  const [typed, setTyped] = useState("");
  const search = useDeferredValue(typed.trim()) || undefined;
  const people = useApi("GET /api/people", { query: { search } }, { placeholderData: keepPreviousData });
  return (
    <div className="stack">
      <TextField
        type="search"
        label={t("people.find")}
        hint={t("people.findHint")}
        maxLength={100}
        value={typed}
        onChange={(event) => setTyped(event.target.value)}
      />
      <Loaded query={people}>
        {(found) =>
          found.length === 0 ? (
            <Empty>{t("people.nobodyMatches")}</Empty>
          ) : (
            <ul className="roster">
              {found.map((person) => (
                <PersonRow key={person.id} person={person} />
              ))}
            </ul>
          )
        }
      </Loaded>
    </div>
  );
}
