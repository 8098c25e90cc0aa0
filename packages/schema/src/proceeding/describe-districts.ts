import { type Message, message } from "../messages/message.ts";
import type { Score } from "../score.ts";
import { figureWords } from "./figures.ts";

/** A plan's districts as a table; each row begins with the district's number. */
export function describeDistricts({ districts }: Score, attributes: { name: string; shareOf: unknown }[]) {
  const whole = (value: number) => message("figure.as.whole", { value });
  const heads: Message[] = [
    ...(["report.district", "report.people", "report.fromTarget", "figure.schwartzberg"] as const).map((key) => ({
      key,
    })),
    ...attributes.map(({ name }) => message("figure.as.name", { name })),
  ];
  const rows = districts.map((district) => [
    whole(district.district),
    whole(district.population),
    message("figure.as.signed", { value: Math.round(district.deviation) }),
    figureWords("schwartzberg", district.schwartzberg),
    ...district.attributes.map(({ value }, at) => figureWords(attributes[at].shareOf ? "topShare" : "range", value)),
  ]);
  return { heads, rows };
}
