import "../rules/rules.css";
import { PHASES, type Schedule } from "@wardroom/schema/proceeding/phases";
import { type ComponentProps, useState } from "react";
import { useT } from "../language/language.ts";
import { TextField } from "../ui/field.tsx";

const onLocalClock = (time: string) =>
  new Date(Date.parse(time) - new Date(time).getTimezoneOffset() * 60_000).toISOString().slice(0, 16);

interface TimeFieldProps extends Omit<ComponentProps<typeof TextField>, "value" | "onChange"> {
  value: string;
  onChange(time: string): void;
}

/** An ISO time, shown on the visitor's own clock. */
export function TimeField({ value, onChange, ...field }: TimeFieldProps) {
  const [initial] = useState(() => onLocalClock(value));
  return (
    <TextField
      required
      type="datetime-local"
      max="9999-01-01T00:00"
      {...field}
      defaultValue={initial}
      onChange={({ target }) => target.validity.valid && onChange(new Date(target.value).toISOString())}
    />
  );
}

/** The end of each phase that is still to come. */
export function ScheduleFields({ schedule, onChange }: { schedule: Schedule; onChange(schedule: Schedule): void }) {
  const t = useT();
  const [ahead] = useState(() => PHASES.filter((phase) => Date.parse(schedule[phase]) > Date.now()));
  return (
    <fieldset className="stack">
      <legend>{t("schedule.legend", { zone: Intl.DateTimeFormat().resolvedOptions().timeZone })}</legend>
      <div className="schedule-fields">
        {ahead.map((phase) => (
          <TimeField
            key={phase}
            label={t(`phase.${phase}`)}
            value={schedule[phase]}
            onChange={(time) => onChange({ ...schedule, [phase]: time })}
          />
        ))}
      </div>
    </fieldset>
  );
}
