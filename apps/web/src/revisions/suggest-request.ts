import { METHODS, OBJECTIVES } from "@wardroom/schema/search-names";
import type { SuggestionRequest } from "@wardroom/schema/suggestion";

/** Reads the suggestion form. A field left empty is left to the engine. */
export function readRequest(intent: SuggestionRequest["intent"], form: FormData): SuggestionRequest {
  const text = (name: string) => String(form.get(name) ?? "") || undefined;
  const number = (name: string) => (text(name) === undefined ? undefined : Number(text(name)));
  const districts = form.getAll("district").map(Number);
  const weights = OBJECTIVES.flatMap((objective) => (number(objective) ? [[objective, number(objective)]] : []));
  const area = text("area");
  return {
    intent,
    districts: districts.length > 0 ? districts : undefined,
    maxMoved: number("maxMoved"),
    seconds: number("seconds"),
    steps: number("steps"),
    seed: number("seed"),
    level: text("level"),
    count: number("count"),
    area: area && JSON.parse(area),
    objective: weights.length > 0 ? Object.fromEntries(weights) : undefined,
    method: METHODS.find((method) => method === text("method")),
    asPublished: form.has("asPublished") || undefined,
  };
}
