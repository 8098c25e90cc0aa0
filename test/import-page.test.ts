import { readFileSync } from "node:fs";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { DESKTOP, expectAccessible, launchBrowser, newVisitor, PHONE, screenshot } from "./support/browser.ts";
import { editorOn } from "./support/editor.ts";
import { lacks } from "./support/needs.ts";
import { startTestServer } from "./support/server.ts";
import {
  at,
  barePrecincts,
  blockTable,
  box,
  bytesOf,
  converted,
  IDS,
  lines,
  PEOPLE,
  shape,
  townWithBlocks,
} from "./support/town-files.ts";

describe.skipIf(lacks("chromium"))("bringing files into the page", () => {
  let server;
  let browser;
  beforeAll(async () => {
    [server, browser] = await Promise.all([startTestServer(), launchBrowser()]);
  });
  afterAll(() => Promise.all([browser?.close(), server?.stop()]));

  async function visit(person, path) {
    const { page, faults } = await newVisitor(browser, server.url, { token: person.token });
    await page.goto(path);
    return {
      page,
      faults,
      press: (name) => page.getByRole("button", { name, exact: true }).click(),
      drop: (files) =>
        page.locator("input[type=file]").setInputFiles(
          Object.entries(files).map(([name, file]) => ({
            name,
            mimeType: "application/octet-stream",
            buffer: bytesOf(file),
          })),
        ),
      async look(name) {
        await expectAccessible(page);
        for (const { viewport } of [PHONE, DESKTOP]) {
          await page.setViewportSize(viewport);
          await screenshot(page, `${name}-${viewport.width}`, { fullPage: true });
        }
      },
    };
  }

  it("takes staff from a shapefile with no projection and a table of blocks to a region", async () => {
    const { page, faults, press, drop, look } = await visit(await server.account("staff"), "/regions/new");
    const { "town.prj": _, ...shapefile } = await converted(
      [...barePrecincts(), shape({ id: "isle", ward: "Süd" }, box(5, 2))],
      "-proj EPSG:2272 -o town.shp",
    );
    await drop({
      ...shapefile,
      "blocks.csv": blockTable(),
      "river.json": shape({}, [at(2, -1), at(2, 4)], "LineString"),
    });
    await page.getByLabel("Projection").fill("EPSG:2272");
    await press("Try again");
    await page.getByText("13 shapes").waitFor();
    await look("wizard-files");
    await press("Next: columns");

    await page.getByText("Adds up to 85,800").waitFor();
    await page.getByLabel("Name", { exact: true }).fill("Fictional <b>town</b>");
    await page.getByLabel("Number of districts").fill("3");
    await look("wizard-columns");
    await press("Next: check the map");

    await page.getByRole("listitem").filter({ hasText: "1 link joins an island" }).getByRole("button").click();
    await page.getByRole("button", { name: "isle", exact: true }).waitFor();
    await look("wizard-check");
    await page.getByRole("tab", { name: "Links" }).click();
    await page.getByLabel("First unit").fill("isle");
    await page.getByLabel("Second unit").fill("0104");
    await press("Link");
    await page.getByRole("tab", { name: "Draw" }).click();
    await page.getByRole("radio", { name: "Place" }).check();
    await editorOn(page, { innerPoints: [at(3.5, 2.5)] }).clickUnit(0);
    await page.getByLabel("Its name").fill("Library");
    await press("Add");
    await page.getByRole("button", { name: "Library", exact: true }).waitFor();
    await press("Create the region");
    await page.getByText("Fictional <b>town</b> is ready").waitFor();

    const [{ id }] = await server.nobody.call("GET /api/regions");
    const { region, shapes } = await server.services.regions.get(id);
    expect([...region.population]).toEqual([...PEOPLE, 0]);
    expect(region).toMatchObject({
      districts: 3,
      levels: [{ name: "ward" }],
      barriers: [{ name: "River" }],
      places: [{ name: "Library", unit: 11 }],
    });
    expect(shapes.links).toEqual([[12, 3]]);
    expect(faults).toEqual([]);
  });

  it("starts a plan from a file, replaces it from another, exports it and carries it over", async () => {
    const town = await townWithBlocks();
    const later = await server.services.regions.add({ ...town, region: { ...town.region, name: "Later census" } });
    await server.services.regions.add(town);
    const resident = await server.guest("Ada");
    const { page, faults, press, drop, look } = await visit(resident, "/");
    const editor = editorOn(page);
    const planOf = (districtOf) => `${lines([["id", "district"], ...IDS.map((id) => [id, districtOf(id)])])}\n`;
    const opened = () =>
      resident.call("GET /api/plans/{id}/assignment.csv", {
        params: { id: new URL(page.url()).pathname.split("/")[2] },
      });

    await press("Start from a file");
    await drop({ "rows.csv": `${planOf((id) => id[1] - 1)}0999,1` });
    await press("The first district");
    await page.getByText('"0999"').waitFor();
    await look("plan-preview");
    await press("Open as a new plan");
    await editor.saved();
    expect(await opened()).toBe(planOf((id) => id[1]));

    const byColumn = planOf((id) => Math.min(3, id[3]));
    await editor.menu("Import and export");
    await page.getByRole("tab", { name: "Import" }).click();
    await drop({ "columns.csv": byColumn });
    await press("Replace this plan's districts");
    await editor.menu("Import and export");
    await look("plan-export");
    const [download] = await Promise.all([page.waitForEvent("download"), press("Download")]);
    expect(readFileSync(await download.path(), "utf8")).toBe(byColumn);

    const first = page.url();
    await page.getByRole("tab", { name: "To another region" }).click();
    await page.getByRole("dialog").getByRole("combobox").selectOption(later);
    await press("Open as a new plan");
    await page.waitForURL((url) => url.href !== first);
    expect((await resident.call("GET /api/plans"))[0].regionId).toBe(later);
    expect(await opened()).toBe(byColumn);
    expect(faults).toEqual([]);
  });
});
