import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { launchBrowser, newVisitor, screenshot } from "./support/browser.ts";
import { editorOn } from "./support/editor.ts";
import { lacks } from "./support/needs.ts";
import { PHILADELPHIA, philadelphia } from "./support/philadelphia.ts";
import { spawnServer } from "./support/server-process.ts";
import { until } from "./support/until.ts";

const button = (page, name) => page.getByRole("button", { name, exact: true });

describe.skipIf(lacks("shared", "chromium"))("the main job", () => {
  let server;
  let browser;
  beforeAll(async () => {
    [server, browser] = await Promise.all([spawnServer({ regions: [PHILADELPHIA] }), launchBrowser()]);
  });
  afterAll(() => Promise.all([browser?.close(), server?.stop()]));

  it("two people edit Philadelphia, merge a suggestion, and lose nothing when the server is killed", async () => {
    const { region, shapes } = await philadelphia();
    const council = region.plans.find(({ name }) => name.includes("2011")).assignment;
    // Large divisions of the far north-east, which a click cannot miss.
    const [first, second, third] = [...council.keys()]
      .filter((unit) => council[unit] === 10 && region.population[unit] > 0)
      .sort((a, b) => region.area[b] - region.area[a]);
    const visit = async () => {
      const visitor = await newVisitor(browser, server.url);
      return { ...visitor, ...editorOn(visitor.page, shapes) };
    };
    const [ada, bo] = [await visit(), await visit()];

    await ada.page.goto("/");
    await ada.page.getByRole("radio", { name: "Council map of 2011" }).check();
    await button(ada.page, "Start drawing").click();
    await ada.page.getByLabel("Your name").fill("Ada");
    await button(ada.page, "Continue").click();
    await ada.ready();
    await button(ada.page, "Share").click();
    await button(ada.page, "Make a link").click();
    const link = await ada.page.locator(".link-box input").inputValue();
    await ada.page.keyboard.press("Escape");

    await bo.page.goto(link);
    await bo.page.getByLabel("Your name").fill("Bo");
    await button(bo.page, "Join").click();
    await bo.ready();

    const bothShow = (district, people) =>
      until(async () => (await ada.population(district)) === people && (await bo.population(district)) === people);
    const [one, two] = [await ada.population(1), await ada.population(2)];
    await bo.paint(2, [first]);
    await bothShow(2, two + region.population[first]);
    await ada.page.locator('.peer-cursor[data-name="Bo"]').waitFor();

    // A stroke is seen while the button is still down.
    await ada.paint(1, [second]);
    const { x, y } = await ada.pointOf(third);
    await ada.page.mouse.move(x, y);
    await ada.page.mouse.down();
    await bothShow(1, one + region.population[second] + region.population[third]);
    await bo.page.locator('.peer-cursor[data-name="Ada"]').waitFor();
    await ada.page.mouse.up();
    await screenshot(bo.page, "main-job-painting");

    await ada.openPanel("History");
    await ada.page.getByLabel("Save a version").fill("Our first try");
    await button(ada.page, "Save").click();
    await ada.page.getByText("Our first try").waitFor();

    await ada.openPanel("Revisions");
    await button(ada.page, "Ask for a suggestion").click();
    await ada.page.getByRole("radio", { name: "More compact districts" }).check();
    await ada.page.getByText("Limit the search").click();
    await ada.page.getByLabel("Seconds to search").fill("120");
    await button(ada.page, "Start searching").click();
    const compactness = async () => {
      const figures = await ada.page
        .getByRole("row", { name: /^Compactness/ })
        .first()
        .textContent();
      return figures.match(/0\.\d{3}/g).map(Number);
    };
    await ada.page.getByText("Still searching. This is the best so far.").waitFor();
    await until(async () => (await compactness())[1] > 0.7);
    await button(ada.page, "Stop and keep this").click();
    await button(ada.page, "Merge").waitFor();
    expect((await compactness())[0]).toBeLessThan(0.56);
    await screenshot(ada.page, "main-job-preview");
    await button(ada.page, "Merge").click();
    await button(ada.page, "Revert").waitFor();

    const { value: token } = (await ada.context.cookies()).find(({ name }) => name === "wardroom_token");
    const params = { id: new URL(ada.page.url()).pathname.split("/")[2] };
    const stored = () => server.as({ id: "", token }).call("GET /api/plans/{id}/assignment.csv", { params });
    const merged = await stored();
    const inFirst = merged
      .trim()
      .split(/\r?\n/)
      .slice(1)
      .reduce((people, row, unit) => people + (row.endsWith(",1") ? region.population[unit] : 0), 0);
    await until(async () => (await bo.population(1)) === inFirst);
    await bo.openPanel("Revisions");
    await bo.page.getByText("More compact districts").click();
    await bo.page.getByLabel("Your comment").last().fill("Much rounder. Thank you!");
    await button(bo.page, "Post comment").last().click();
    await ada.page.getByText("Much rounder. Thank you!").waitFor();
    expect([...ada.faults, ...bo.faults]).toEqual([]);

    // With both browsers gone, only what the server stored can come back.
    await Promise.all([ada.context.close(), bo.context.close()]);
    await server.restart();
    expect(await stored()).toBe(merged);
    const { page } = await newVisitor(browser, server.url, { token });
    await page.goto(`/plans/${params.id}`);
    const again = editorOn(page, shapes);
    await again.ready();
    expect(await again.population(1)).toBe(inFirst);
    await screenshot(page, "main-job-restarted");
    await again.openPanel("History");
    await page.getByText("Our first try").waitFor();
    await again.openPanel("Comments");
    await page.getByText("Much rounder. Thank you!").waitFor();
  });
});
