type Figure = number | null | undefined;
type Moment = string | number | Date;

const TIME_UNITS = [
  ["day", 86_400],
  ["hour", 3600],
  ["minute", 60],
] as const;

/** Numbers and dates in one locale. A missing figure reads as a dash. */
export function formatsFor(locale: string) {
  const made = new Map<string, Intl.NumberFormat>();
  const figure =
    (name: string, usualDigits: number, options: Intl.NumberFormatOptions = {}) =>
    (value: Figure, digits = usualDigits) => {
      if (value === null || value === undefined || Number.isNaN(value)) return "–";
      const format =
        made.get(name + digits) ??
        new Intl.NumberFormat(locale, { ...options, minimumFractionDigits: digits, maximumFractionDigits: digits });
      made.set(name + digits, format);
      return format.format(value);
    };
  const dates = new Intl.DateTimeFormat(locale, { dateStyle: "long" });
  const times = new Intl.DateTimeFormat(locale, { dateStyle: "medium", timeStyle: "short" });
  const relative = new Intl.RelativeTimeFormat(locale, { numeric: "auto" });
  return {
    locale,
    number: figure("number", 0),
    signed: figure("signed", 0, { signDisplay: "exceptZero" }),
    percent: figure("percent", 1, { style: "percent" }),
    signedPercent: figure("signedPercent", 1, { style: "percent", signDisplay: "exceptZero" }),
    list: (items: string[]) => new Intl.ListFormat(locale).format(items),
    date: (moment: Moment) => dates.format(new Date(moment)),
    dateTime: (moment: Moment) => times.format(new Date(moment)),
    ago(moment: Moment) {
      const seconds = (new Date(moment).getTime() - Date.now()) / 1000;
      const unit = TIME_UNITS.find(([, length]) => Math.abs(seconds) >= length);
      return unit ? relative.format(Math.trunc(seconds / unit[1]), unit[0]) : relative.format(0, "second");
    },
  };
}

export type Formats = ReturnType<typeof formatsFor>;
