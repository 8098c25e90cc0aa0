import { METHODS } from "@wardroom/schema/search-names";
import { afterAll, afterEach, beforeAll, describe, expect, it } from "vitest";
import { expectAccessible, launchBrowser, newVisitor, PHONE, screenshot } from "../support/browser.ts";
import { editorOn } from "../support/editor.ts";
import { lacks } from "../support/needs.ts";
import { startTestServer } from "../support/server.ts";
import { until } from "../support/until.ts";
import { draw, QUARTERS, reviewDesk, WORDS } from "./review-desk.ts";

describe.skipIf(lacks("chromium"))("reviewing in the page", () => {
  let server;
  let browser;
  let visitor;
  beforeAll(async () => {
    [server, browser] = await Promise.all([startTestServer(), launchBrowser()]);
  });
  afterEach(async () => {
    await visitor.context.close();
    expect(visitor.faults).toEqual([]);
  });
  afterAll(() => Promise.all([browser?.close(), server?.stop()]));

  async function open(address, options) {
    visitor = await newVisitor(browser, server.url, options);
    const { page } = visitor;
    const editor = editorOn(page, (await server.services.regions.get(server.regionId)).shapes);
    await page.goto(address);
    await page.locator("[data-drawn=true]").first().waitFor({ state: "attached" });
    const press = (name) => page.getByRole("button", { name, exact: true }).click();
    const told = (text) => page.getByRole("list", { name: "What changes" }).getByText(text).waitFor();
    return { page, editor, press, told };
  }

  it("takes a staff member's revision from a draft to the plan, and back out", async () => {
    const desk = await reviewDesk(server);
    const staff = await desk.member("editor", "Sam");
    const { page, editor, press, told } = await open(`/plans/${desk.planId}?panel=revisions`, { token: staff.token });
    await press("Ask for a suggestion");
    await page.getByLabel("Custom search").check();
    const methods = page.getByLabel("Method", { exact: true }).locator("option");
    expect(await methods.evaluateAll((options) => options.map(({ value }) => value))).toEqual(["", ...METHODS]);
    await press("All revisions");

    await press("Draw a revision");
    await page.getByText("This is a draft.").waitFor();
    await editor.ready();
    await editor.paint(2, [5]);
    await press("Submit for review");
    const title = "<b>Corner</b> goes {east}";
    await page.getByLabel("Title").fill(title);
    await page.getByLabel("Reason").fill(WORDS.reason);
    await page.route("**/submit", (route) => route.abort(), { times: 1 });
    await press("Submit");
    await page.getByRole("alert").waitFor();
    await press("Submit");

    await page.getByRole("heading", { name: title }).waitFor();
    await told("Moves 100 people in W2 from District 1 to 2");
    await told("Districts 1 and 2 are now outside the tolerance");
    expect(await desk.picture()).toBe(QUARTERS);
    await press("Merge");
    await page.getByText("Merged by Sam").waitFor();
    expect(await desk.picture()).toBe("1122 1222 3344 3344");
    await press("Revert");
    await page.getByText("Reverted by Sam.").waitFor();
    expect(await desk.picture()).toBe(QUARTERS);
  });

  it("scores the ticked parts, and merges them once a conflict that arose meanwhile is settled", async () => {
    const desk = await reviewDesk(server);
    const id = await desk.propose({ b2: 1, b5: 2, b12: 4, b13: 4 });
    const address = `/plans/${desk.planId}?panel=revisions&revision=${id}`;
    const { page, press } = await open(address, { token: desk.owner.token });
    const verdict = (text) => page.locator(".merge-bar").getByText(text).waitFor();
    await verdict("Gap 400");
    await page.getByRole("checkbox", { name: "from District 3 to 4" }).uncheck();
    await verdict("Meets every rule");

    await draw(await desk.member("editor"), desk.planId, { district: 3, units: [5] });
    await press("Settle one conflict first");
    await page.getByText("has since been moved to District 3.").waitFor();
    await page.getByLabel("Keep in District 3").check();
    await verdict("Gap 200");
    await screenshot(page, "review-conflict");
    await expectAccessible(page);
    await page.getByLabel("Move to District 2").check();
    await press("Merge 2 parts");
    await page.getByText("2 parts merged by Ada").waitFor();
    expect(await desk.picture()).toBe("1112 1222 3344 3344");
    expect((await desk.revision(id)).status).toBe("open");
  });

  it("lets a passer-by on a phone find their place in a revision and comment on that change", async () => {
    const desk = await reviewDesk(server);
    await desk.owner.call("PATCH /api/plans/{id}", { params: desk.params, body: { visibility: "public" } });
    const id = await desk.propose({ b5: 2, b15: 3 });
    const { page, press } = await open(`/plans/${desk.planId}?panel=revisions&revision=${id}`, PHONE);
    const home = page.getByRole("region", { name: "What happens where you live?" });
    await home.getByRole("combobox").selectOption({ label: "W2 (changes)" });
    await home.getByText("100 of the 400 people in W2 move from District 1 to District 2.").waitFor();
    await press("Comment on this change");
    await page.keyboard.type("Our street belongs with the west.");
    await home.getByRole("button", { name: "Post comment" }).click();
    await page.getByLabel("Your name").fill("Cy");
    await page.keyboard.press("Enter");
    await page.getByRole("button", { name: /from District 1 to 2 \(1 comment\)/ }).waitFor();

    expect(await page.getByRole("button", { name: /^Merge/ }).count()).toBe(0);
    const { threads } = await desk.owner.call("GET /api/plans/{id}/threads", { params: desk.params });
    expect(threads).toMatchObject([{ anchor: { kind: "part", id, part: "5" }, units: [5] }]);
    await screenshot(page, "review-citizen");
    await expectAccessible(page);
  });

  it("replays a plan, says who moved a unit and why, compares by overlap, and restores", async () => {
    const desk = await reviewDesk(server);
    await desk.save("Four quarters");
    const [bo, cy] = [await desk.member("editor", "Bo"), await desk.member("editor", "Cy")];
    await draw(bo, desk.planId, { district: 2, units: [0, 1, 4] });
    await desk.save("The west takes number 2");
    await draw(cy, desk.planId, { district: 1, units: [2, 3, 6, 7] });
    const { page, editor, press, told } = await open(`/plans/${desk.planId}?panel=history`, {
      token: desk.owner.token,
    });

    // One pixel of the map, a little aside from where a district's number may stand.
    const colorOf = async (unit) => {
      const { x, y } = await editor.pointOf(unit);
      return (await page.screenshot({ clip: { x: x - 30, y: y + 30, width: 1, height: 1 } })).toString("base64");
    };
    const [west, east] = [await colorOf(0), await colorOf(3)];
    expect(west).not.toBe(east);
    const slider = page.getByRole("slider", { name: "Moment in the plan's history" });
    await slider.press("ArrowLeft");
    await until(async () => (await colorOf(3)) === west);
    expect(await slider.getAttribute("aria-valuetext")).toMatch(/^Bo · /);
    await slider.press("Home");
    await until(async () => (await colorOf(0)) === east);
    await expectAccessible(page);
    await press("Replay the plan");
    await page.getByText("Now. Drag back").waitFor();

    await press("Who moved this place?");
    await editor.clickUnit(4);
    await page.getByText("Bo moved it from District 1 to 2").waitFor();
    await page.getByText("In the version “The west takes number 2”").waitFor();
    await press("All history");

    await page.getByRole("button", { name: /^Four quarters/ }).click();
    await press("Compare");
    await told("Moves 100 people in W2 from District 1 to 2");
    await page.getByLabel("Match districts by overlap").uncheck();
    await told("Moves 400 people in W1 and W2 from District 2 to 1");
    await page.getByRole("radio", { name: "Side by side" }).check();
    await until(async () => (await page.locator("[data-drawn=true]").count()) === 2);
    await screenshot(page, "review-compare");
    await expectAccessible(page);

    await page.goBack();
    await press("Restore");
    await page.getByRole("dialog").getByRole("button", { name: "Restore" }).click();
    await page.getByText("Restored: Four quarters").waitFor();
    expect(await desk.picture()).toBe(QUARTERS);
  });
});
