import { message } from "@wardroom/schema/messages/message";
import { measureAttribute } from "../../measures/district.ts";
import { unitValue } from "../../region/region.ts";
import type { RuleBook } from "../rule-book.ts";
import { nameTie, type Site } from "./site.ts";

/** Shares that too few people could make up, and ranges that the districts cannot cover. */
export function* attributeObstacles(site: Site) {
  const { book } = site;
  const { districts } = book;
  for (const share of book.shares) {
    const values = { name: share.attribute.name, over: share.over, needed: share.districts };
    if (share.districts > districts) yield message("impossible.shareBeyond", { ...values, districts });
    const most = mostDistrictsOver(site, share);
    if (most < share.districts) yield message("impossible.share", { ...values, most });
  }
  for (const { attribute, most } of book.ranges.filter((range) => range.most < Infinity)) {
    const { name } = attribute;
    for (const units of site.ties.filter((tie) => tie.length > 1)) {
      const { lowest, highest } = measureAttribute(book.region, attribute, units);
      const range = (highest ?? 0) - (lowest ?? 0);
      if (range > most) yield message("impossible.rangeWithin", { name, what: nameTie(site, units[0]), range, most });
    }
    const needed = windowsToCover(
      attribute.values.map((_, unit) => unitValue(attribute, unit)),
      most,
    );
    if (needed > districts) yield message("impossible.range", { name, most, needed, districts });
  }
}

/** Pools the most favourable people wherever they live, until their share falls to the line. */
function mostDistrictsOver({ book: { region }, band, ties }: Site, { attribute, over }: RuleBook["shares"][number]) {
  const lead = (unit: number) =>
    Number.isNaN(unitValue(attribute, unit)) ? 0 : attribute.values[unit] - over * (attribute.shareOf?.[unit] ?? 0);
  const totals = ties.map((units) => ({
    lead: units.reduce((sum, unit) => sum + lead(unit), 0),
    people: units.reduce((sum, unit) => sum + region.population[unit], 0),
  }));
  const helping = totals.filter((tie) => tie.lead >= 0);
  const diluting = totals.filter((tie) => tie.lead < 0).sort((a, b) => a.people / a.lead - b.people / b.lead);
  let spare = helping.reduce((sum, tie) => sum + tie.lead, 0);
  if (spare <= 0) return 0;
  let people = helping.reduce((sum, tie) => sum + tie.people, 0);
  for (const tie of diluting) {
    people += tie.people * Math.min(1, spare / -tie.lead);
    spare += tie.lead;
    if (spare <= 0) break;
  }
  return band.low > 0 ? Math.floor(people / band.low + 1e-9) : Infinity;
}

function windowsToCover(values: Float64Array, width: number): number {
  let windows = 0;
  let start = -Infinity;
  for (const value of values.toSorted()) if (value - start > width) [windows, start] = [windows + 1, value];
  return windows;
}
