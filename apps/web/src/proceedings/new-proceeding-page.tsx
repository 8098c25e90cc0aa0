import "./proceedings.css";
import { useNavigate } from "@tanstack/react-router";
import { LONGEST_REASON, LONGEST_TITLE } from "@wardroom/schema/limits";
import type { Schedule } from "@wardroom/schema/proceeding/phases";
import { useState } from "react";
import type { Answer } from "../api/call.ts";
import { useAction, useApi } from "../api/query.ts";
import { Page } from "../app/page.tsx";
import { useT } from "../language/language.ts";
import { Form } from "../people/form.tsx";
import { StaffOnly } from "../people/staff-only.tsx";
import { Loaded } from "../ui/feedback.tsx";
import { Select, TextArea, TextField } from "../ui/field.tsx";
import { ScheduleFields } from "./schedule-fields.tsx";

function usualSchedule(): Schedule {
  const inWeeks = (weeks: number) => {
    const day = new Date();
    day.setDate(day.getDate() + 7 * weeks);
    day.setHours(17, 0, 0, 0);
    return day.toISOString();
  };
  return { rules: inWeeks(3), pool: inWeeks(5), plans: inWeeks(9), finalists: inWeeks(11), vote: inWeeks(13) };
}

export function NewProceedingPage() {
  const t = useT();
  const regions = useApi("GET /api/regions");
  return (
    <Page width="narrow" title={t("proceeding.open")} lead={t("proceeding.what")}>
      <StaffOnly>
        <Loaded query={regions}>{(listed) => <NewProceedingForm regions={listed} />}</Loaded>
      </StaffOnly>
    </Page>
  );
}

function NewProceedingForm({ regions }: { regions: Answer<"GET /api/regions"> }) {
  const t = useT();
  const navigate = useNavigate();
  const [region, setRegion] = useState(regions.find(({ fictional }) => !fictional) ?? regions[0]);
  const [schedule, setSchedule] = useState(usualSchedule);
  const opening = useAction("POST /api/proceedings");
  const send = ({ name, description, planInForce }: Record<string, string>) =>
    opening.mutate(
      {
        body: {
          regionId: region.id,
          name,
          description: description.trim(),
          schedule,
          planInForce: planInForce || undefined,
        },
      },
      { onSuccess: ({ id }) => navigate({ to: `/proceedings/${id}/rules` }) },
    );
  return (
    <Form action={opening} submit={t("proceeding.create")} onSubmit={send}>
      <TextField required name="name" label={t("proceeding.name")} maxLength={LONGEST_TITLE} />
      <TextArea name="description" label={t("proceeding.description")} maxLength={LONGEST_REASON} />
      <Select
        label={t("proceeding.region")}
        value={region.id}
        onChange={({ target }) => setRegion(regions[target.selectedIndex])}
      >
        {regions.map(({ id, name }) => (
          <option key={id} value={id}>
            {name}
          </option>
        ))}
      </Select>
      {region.plans.length > 0 && (
        <Select key={region.id} name="planInForce" label={t("proceeding.inForce")} hint={t("proceeding.inForce.hint")}>
          {region.plans.toReversed().map((name) => (
            <option key={name}>{name}</option>
          ))}
          <option value="">{t("proceeding.inForce.none")}</option>
        </Select>
      )}
      <ScheduleFields schedule={schedule} onChange={setSchedule} />
    </Form>
  );
}
