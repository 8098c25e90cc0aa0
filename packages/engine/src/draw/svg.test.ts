import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { DOMParser } from "@xmldom/xmldom";
import { afterAll, expect, it } from "vitest";
import { drawnPlan } from "../../../../test/support/grid.ts";
import { writeSquareTown } from "../../../../test/support/square-town.ts";
import { loadRegion } from "../gis/load-region.ts";
import { districtColor, UNASSIGNED_COLOR } from "./palette.ts";
import { planSvg } from "./svg.ts";

const folder = mkdtempSync(join(tmpdir(), "wardroom-svg-"));
const town = await loadRegion(writeSquareTown(folder));
afterAll(() => rmSync(folder, { recursive: true }));

const plan = drawnPlan("1122 1122 33.. 33..");
function drawn(tag, options) {
  const picture = new DOMParser().parseFromString(planSvg(town, plan, options), "image/svg+xml");
  return Array.from(picture.getElementsByTagName(tag));
}
const fills = (options) => drawn("path", options).map((path) => path.getAttribute("fill"));

it("draws and numbers each district, with north at the top", () => {
  expect(fills({ thumbnail: true })).toEqual([...[1, 2, 3].map(districtColor), UNASSIGNED_COLOR]);
  const heights = Object.fromEntries(drawn("text", {}).map((text) => [text.textContent, +text.getAttribute("y")]));
  expect(Object.keys(heights)).toEqual(["1", "2", "3"]);
  expect(heights[3]).toBeLessThan(heights[1]);
});

it("greys all but a chosen district", () => {
  expect(fills({ thumbnail: true, district: 2 }).filter((fill) => fill !== UNASSIGNED_COLOR)).toEqual([
    districtColor(2),
  ]);
});

it("shades units under bare district outlines, with a key", () => {
  const colors = Array.from(plan, (_, unit) => (unit % 4 ? "#eee" : "#333"));
  const shading = { name: "Renters", colors, key: [{ color: "#333", text: "< 5%" }] };
  expect(fills({ thumbnail: true, shading })).toEqual(["#333", "#eee", "none", "none", "none", "none"]);
  expect(drawn("text", { thumbnail: true, shading }).map((text) => text.textContent)).toEqual(["Renters", "< 5%"]);
});

it("keeps people's words as text", () => {
  const words = `</text><script>alert("x")</script> & 'more'`;
  const options = { title: words, labels: new Map([[1, { name: words }]]) };
  expect(drawn("script", options)).toEqual([]);
  expect(drawn("title", options)[0].textContent).toBe(words);
  expect(drawn("text", options).map((text) => text.textContent)).toContain(`1 ${words}`);
});
