import { type Message, message } from "../messages/message.ts";
import type { ObjectiveMix } from "../objective.ts";
import type { Rules } from "../rules.ts";
import { OBJECTIVES } from "../search-names.ts";
import type { GroundRules } from "./proceeding.ts";

/** The rules as sentences, one for each thing that they ask. */
export function describeRules(rules: Rules): Message[] {
  const { districts, tolerance, maxSpread, keepWhole, maxPieces } = rules;
  const listed = ({ name, units }: { name?: string; units: string[] }) => ({
    name: name ?? units.slice(0, 3).join(", "),
    count: units.length,
  });
  return [
    message(rules.pointContiguity ? "rule.districtsByCorner" : "rule.districts", { districts }),
    message("rule.tolerance", { tolerance }),
    ...(maxSpread === undefined ? [] : [message("rule.maxSpread", { people: maxSpread })]),
    ...(keepWhole ? [message("rule.keepWhole", { level: keepWhole })] : []),
    ...(maxPieces ? [message("rule.maxPieces", { level: maxPieces.level, pieces: maxPieces.pieces })] : []),
    ...(rules.barriers ?? []).map(({ name, cost, stretch }) => {
      const barrier = stretch ? message("rule.stretch", { name }) : name;
      return cost ? message("rule.softBarrier", { barrier, cost }) : message("rule.barrier", { barrier });
    }),
    ...(rules.pins ?? []).map(({ name, unit, district }) => message("rule.pin", { name: name ?? unit, district })),
    ...(rules.apart ?? []).map((list) => message("rule.apart", listed(list))),
    ...(rules.together ?? []).map((list) => message("rule.together", listed(list))),
    ...(rules.shares ?? []).map(({ attribute, over, districts }) =>
      message("rule.share", { attribute, over, districts }),
    ),
    ...(rules.ranges ?? []).flatMap(({ attribute, most, cost }) => [
      ...(most === undefined ? [] : [message("rule.range", { attribute, most })]),
      ...(cost ? [message("rule.softRange", { attribute, cost })] : []),
    ]),
  ];
}

/** The weightiest first. */
export function describeObjective(mix: ObjectiveMix): Message[] {
  const weights = OBJECTIVES.flatMap((name) => (mix[name] ? [{ name, weight: mix[name] }] : []));
  const total = weights.reduce((sum, { weight }) => sum + weight, 0);
  return weights
    .sort((a, b) => b.weight - a.weight)
    .map(({ name, weight }) => {
      const aim = message(`aim.${name}`);
      return weights.length === 1 ? aim : message("aim.weighted", { aim, share: weight / total });
    });
}

/** The sentences that an amendment struck, and those that it added. */
export function describeAmendment({ before, after }: Record<"before" | "after", GroundRules>) {
  const sentences = ({ rules, objective }: GroundRules) => [...describeRules(rules), ...describeObjective(objective)];
  const only = (these: GroundRules, those: GroundRules) => {
    const shared = new Set(sentences(those).map((sentence) => JSON.stringify(sentence)));
    return sentences(these).filter((sentence) => !shared.has(JSON.stringify(sentence)));
  };
  return { struck: only(before, after), added: only(after, before) };
}
