import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { expectAccessible } from "../support/browser.ts";
import { lacks } from "../support/needs.ts";
import { until } from "../support/until.ts";
import { studio } from "./studio.ts";

/** A street map of one road, with all its data inline. */
const STYLE = {
  version: 8,
  sources: {
    roads: {
      type: "geojson",
      attribution: "<a href='#'>Fictional roads</a>",
      data: {
        type: "LineString",
        coordinates: [
          [-179, 0],
          [179, 0],
        ],
      },
    },
  },
  layers: [{ id: "roads", type: "line", source: "roads" }],
};

describe.skipIf(lacks("chromium"))("reading the map", () => {
  const styles = createServer((_, response) => {
    response.writeHead(200, { "content-type": "application/json", "access-control-allow-origin": "*" });
    response.end(JSON.stringify(STYLE));
  });
  beforeAll(() => once(styles.listen(0, "127.0.0.1"), "listening"));
  afterAll(() => void styles.close());
  const styleUrl = () => `http://127.0.0.1:${styles.address().port}/style.json`;
  const city = studio(() => ({ regions: "fictional", settings: { streetMap: styleUrl(), mapOrigins: "none" } }));
  const newPlan = () => city.server.plan(city.ada, { name: "Plan <A>", map: city.bundle.region.plans[0].name });

  it("shows layers with a legend, and asks nothing of another host until the street map is chosen", async () => {
    const { region, shapes } = city.bundle;
    const { page, ...ada } = await city.visitor(city.ada);
    const requests: string[] = [];
    page.on("request", (request) => requests.push(request.url()));
    await ada.open(await newPlan());
    const legend = page.getByRole("region", { name: "Legend" });
    const picture = () => page.screenshot({ clip: { x: 400, y: 250, width: 200, height: 200 } });
    const plain = await picture();

    await ada.button("Layers").click();
    await page.getByLabel("Color the map by").selectOption("People per km²");
    await page.getByLabel(shapes.barriers[0].name, { exact: true }).check();
    await page.getByLabel("Outline another plan").selectOption(region.plans[0].name);
    for (const name of ["People per km²", shapes.barriers[0].name, region.plans[0].name])
      await legend.getByText(name).waitFor();
    await until(async () => !(await picture()).equals(plain));
    expect(requests.filter((url) => !url.startsWith(city.server.url) || url.includes("street-map"))).toEqual([]);

    await page.getByRole("checkbox", { name: "Street map" }).check();
    await page.locator(".map-streets[data-loaded=true]").waitFor({ state: "attached" });
    expect(await page.locator(".map-credits").innerHTML()).toBe("Fictional roads");
    await page.getByRole("checkbox", { name: "Street map" }).uncheck();
    await expectAccessible(page);
  });

  it("finds a place by name or by position, and says its district now and before", async () => {
    const { region, shapes } = city.bundle;
    const unit = 700;
    const [longitude, latitude] = shapes.innerPoints[unit];
    const was = region.plans[0].assignment[unit];
    const now = (was % region.districts) + 1;
    const planId = await newPlan();
    const live = await city.ada.join(planId);
    live.paint(now, [unit]);
    await live.saved();
    const viewer = await city.server.member(city.ada, planId, "viewer");
    const { page, ...bo } = await city.visitor(viewer, {
      geolocation: { longitude, latitude },
      permissions: ["geolocation"],
    });
    await bo.open(planId);
    const card = page.getByRole("region", { name: "About this place" });

    await bo.button("Find a place").click();
    await bo.button("Where am I?").click();
    await card.getByText(`District ${now}`, { exact: true }).waitFor();
    expect(await card.locator("dl").textContent()).toContain(`${region.plans[0].name}District ${was}`);

    const name = region.levels.at(-1).groupNames[3];
    await page.keyboard.press("/");
    await page.getByRole("searchbox").fill(name.toUpperCase());
    await page.keyboard.press("Enter");
    await card.getByRole("heading", { name }).waitFor();

    await bo.button("People").click();
    const people = await page.locator("td[data-column=population]").allTextContents();
    expect(people).toHaveLength(region.districts);
    expect(people).toEqual(people.toSorted((a, b) => b.localeCompare(a, "en", { numeric: true })));
    await page.getByRole("radio", { name: "Demographics" }).check();
    await bo.button(region.attributes[0].name).waitFor();
    await expectAccessible(page);
  });

  it("saves pictures, prints a page a district, and embeds a live view that cannot edit", async () => {
    const planId = await newPlan();
    const { page, ...ada } = await city.visitor(city.ada);
    await ada.open(planId);
    async function save(format) {
      const [file] = await Promise.all([page.waitForEvent("download"), ada.menu(`Save the map as ${format}`)]);
      return readFileSync(await file.path());
    }
    expect(String(await save("SVG"))).toMatch(/^<svg.*<title>Plan &#60;A&#62;<\/title><path/);
    await ada.button("Layers").click();
    await page.getByLabel("Color the map by").selectOption("People per km²");
    await page.keyboard.press("Escape");
    expect(String(await save("SVG"))).toContain(">People per km²</text>");
    expect((await save("PNG")).toString("latin1", 1, 4)).toBe("PNG");

    await ada.menu("Embed in a site");
    const code = await page.getByLabel("Code to paste").inputValue();
    await page.keyboard.press("Escape");
    await ada.menu("Print");
    await page.getByRole("heading", { name: "District 1", exact: true }).waitFor();
    const pages = (await page.pdf()).toString("latin1").match(/\/Type \/Page\b/g);
    expect(pages).toHaveLength(city.bundle.region.districts + 1);
    await expectAccessible(page);

    await city.ada.call("PATCH /api/plans/{id}", { params: { id: planId }, body: { visibility: "public" } });
    await page.goto(styleUrl());
    await page.setContent(code);
    const frame = page.frameLocator("iframe");
    await frame.locator("[data-drawn=true]").waitFor({ state: "attached" });
    await frame.locator(".map-surface").click();
    await frame.getByRole("region", { name: "About this place" }).waitFor();
    expect(await frame.getByRole("button", { name: /Move to|Comment/ }).count()).toBe(0);
    const inFirst = (await city.stored(planId)).flatMap((district, unit) => (district === 1 ? [unit] : []));
    (await city.ada.join(planId)).paint(0, inFirst);
    await frame
      .getByRole("listitem")
      .filter({ hasText: /^District 1 0$/ })
      .waitFor();
    await page.goto(`/plans/${planId}/embed`);
    await page.getByRole("heading", { name: "Plan <A>" }).waitFor();
    await expectAccessible(page);
  });

  it("without WebGL, in Spanish, is read, edited and commented on by keyboard through the table", async () => {
    const { region } = city.bundle;
    const planId = await newPlan();
    const { page, ...ada } = await city.visitor(city.ada, { locale: "es-MX" });
    await page.addInitScript(() => {
      const { getContext } = HTMLCanvasElement.prototype;
      HTMLCanvasElement.prototype.getContext = function (kind, ...rest) {
        return kind.startsWith("webgl") ? null : getContext.call(this, kind, ...rest);
      };
    });
    await page.goto(`/plans/${planId}`);
    await ada.sees("WebGL");
    await ada.button("Usar la tabla de unidades").press("Enter");
    await page.locator("h2:focus", { hasText: "Tabla de unidades" }).waitFor();

    const unit = region.plans[0].assignment.lastIndexOf(1);
    const tabTo = async (name: RegExp) => {
      const focused = page.getByLabel(name).and(page.locator(":focus"));
      for (let presses = 0; (await focused.count()) === 0; presses++) {
        expect(presses, `Tab never reaches ${name}`).toBeLessThan(25);
        await page.keyboard.press("Tab");
      }
    };
    await tabTo(/El nombre contiene/);
    await page.keyboard.insertText(region.ids[unit]);
    await ada.sees("1 a 1 de 1");
    await tabTo(/^Distrito de /);
    await page.keyboard.press("ArrowDown");
    await page
      .getByRole("status")
      .getByText(/ahora Distrito 2\. Distrito 2: [\d,]+ de (más|menos)/)
      .waitFor();
    await until(async () => (await city.stored(planId))[unit] === 2);
    await expectAccessible(page);

    await tabTo(/^Comentar sobre /);
    await page.keyboard.press("Enter");
    await page.getByLabel("Su comentario").waitFor();
    await tabTo(/Su comentario/);
    await page.keyboard.insertText("Aquí vivo.");
    await ada.button("Publicar comentario").press("Enter");
    await page.locator(".typed", { hasText: "Aquí vivo." }).waitFor();
  });
});
