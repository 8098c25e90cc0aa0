import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, describe, expect, it } from "vitest";
import { lacks } from "../support/needs.ts";
import { newProceeding } from "../support/proceeding.ts";
import { writeSquareTown } from "../support/square-town.ts";
import { until } from "../support/until.ts";
import { squareCsv, studio } from "./studio.ts";

const folder = mkdtempSync(join(tmpdir(), "wardroom-overlays-"));
afterAll(() => rmSync(folder, { recursive: true }));

/** The square town, with a creek between units 0 and 1 and a bus line along its top row. */
function townWithLines() {
  const path = writeSquareTown(folder);
  const line = (name, ...coordinates) => {
    const feature = { type: "Feature", properties: { name }, geometry: { type: "LineString", coordinates } };
    writeFileSync(join(folder, `${name}.geojson`), JSON.stringify({ type: "FeatureCollection", features: [feature] }));
    return { name, file: `${name}.geojson` };
  };
  const barriers = [line("Creek", [0.01, 0], [0.01, 0.009])];
  const overlays = [{ ...line("Buses", [0, 0.037], [0.04, 0.037]), label: "name" }];
  writeFileSync(path, JSON.stringify({ ...JSON.parse(readFileSync(path, "utf8")), barriers, overlays }));
  return path;
}

describe.skipIf(lacks("chromium"))("what lies over the districts", () => {
  const town = studio(() => ({ regions: [townWithLines()] }));

  it("an overlay and residents' communities are drawn where they are, and a crossing zooms to its place", async () => {
    const { params } = await newProceeding(town.server, await town.server.account("staff"));
    const body = { name: "Old Town", description: "By the market", units: [5] };
    await town.ada.call("POST /api/proceedings/{id}/communities", { params, body });
    const rules = { districts: 4, tolerance: 0.01, barriers: [{ name: "Creek" }] };
    const { page, ...ada } = await town.visitor(town.ada);
    await ada.open(await town.server.plan(town.ada, { csv: squareCsv("3344 3344 1122 1122"), rules }));

    await ada.button("Layers").click();
    for (const [name, unit] of Object.entries({ Buses: 13, Communities: 5 })) {
      const { x, y } = await ada.pointOf(unit);
      const picture = () => page.screenshot({ clip: { x: x - 70, y: y - 70, width: 140, height: 140 } });
      const plain = await picture();
      await page.getByRole("checkbox", { name }).check();
      await page.getByRole("region", { name: "Legend" }).getByText(name).waitFor();
      await until(async () => !(await picture()).equals(plain));
    }
    await page.keyboard.press("Escape");

    await ada.button("Districts cross Creek in 1 place").click();
    await until(async () => {
      const { x, y, width, height } = await page.locator(".map-surface").boundingBox();
      const [west, east] = [await ada.pointOf(0), await ada.pointOf(1)];
      return Math.hypot((west.x + east.x) / 2 - x - width / 2, west.y - y - height / 2) < 10;
    });

    await page.keyboard.press("?");
    await page.getByRole("dialog", { name: "Help and shortcuts" }).getByLabel("Use single-key shortcuts").uncheck();
    await page.keyboard.press("Escape");
    await page.getByRole("dialog").waitFor({ state: "detached" });
    const chosen = () =>
      page.getByRole("group", { name: "Tools" }).locator("[aria-pressed=true]").getAttribute("aria-label");
    await page.keyboard.press("r");
    expect(await chosen()).toBe("Brush");
  });
});
