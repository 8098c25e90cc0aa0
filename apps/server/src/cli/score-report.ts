import type { Region } from "@wardroom/engine/region/region";
import { sayInEnglish } from "@wardroom/schema/messages/say";
import type { DistrictScore, Score } from "@wardroom/schema/score";
import { figure, printFacts, printTable } from "./print.ts";

const ratio = (value: number | null) => value?.toFixed(4) ?? "–";
const percent = (value: number | null, digits = 1) => (value === null ? "–" : `${(value * 100).toFixed(digits)}%`);

export function printScore(region: Region, score: Score): void {
  const heading = ["District", "People", "From target", "Pieces", "Schwartzberg", "Reock", "Hull"];
  printTable(
    [...heading, ...region.attributes.map(({ name }) => name)],
    score.districts.map((district) => districtRow(region, district)),
  );
  console.log();
  printFacts([
    ["Spread", `${figure(score.spread)} people`],
    ["Largest deviation", percent(score.maxDeviation, 2)],
    ["Schwartzberg", ratio(score.schwartzberg)],
    ["Polsby-Popper", ratio(score.polsbyPopper)],
    ["Reock", ratio(score.reock)],
    ["Convex hull", ratio(score.convexHull)],
    ["Cut edges", figure(score.cutEdges)],
    ["Weighted squared distance", `${figure(score.wsd)} people × km²`],
    ["Diameter", `${figure(score.diameter)} km`],
    ...Object.entries(score.splits).map(([level, { split, pieces }]): [string, string] => [
      `Splits of ${level}`,
      `${figure(split)} split, in ${figure(pieces)} pieces`,
    ]),
    ...Object.entries(score.crossings).map(([name, count]): [string, string] => [
      `Crossings of ${name}`,
      figure(count),
    ]),
  ]);
  console.log(score.valid ? "\nThe plan is valid." : "\nThe plan is not valid:");
  for (const { message } of score.problems) console.log(`- ${sayInEnglish(message)}`);
}

function districtRow({ attributes }: Region, district: DistrictScore): string[] {
  return [
    String(district.district),
    figure(district.population),
    district.deviation.toLocaleString("en", { maximumFractionDigits: 0, signDisplay: "exceptZero" }),
    String(district.pieces),
    ratio(district.schwartzberg),
    ratio(district.reock),
    ratio(district.convexHull),
    ...district.attributes.map(({ value, lowest, highest }, position) =>
      attributes[position].shareOf ? percent(value) : `${figure(value)} (${figure(lowest)} to ${figure(highest)})`,
    ),
  ];
}
