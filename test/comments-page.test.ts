import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { expectAccessible, launchBrowser, newVisitor, screenshot } from "./support/browser.ts";
import { openEditor } from "./support/editor.ts";
import { lacks } from "./support/needs.ts";
import { startTestServer } from "./support/server.ts";

describe.skipIf(lacks("chromium"))("comments in the page", () => {
  let server;
  let browser;
  beforeAll(async () => {
    [server, browser] = await Promise.all([startTestServer(), launchBrowser()]);
  });
  afterAll(() => Promise.all([browser?.close(), server?.stop()]));

  it("pins a comment that outlives a failed request, marks it once its place changes, and brings news of a reply", async () => {
    const owner = await server.guest("Owner");
    const planId = await server.plan(owner, { csv: "id,district\nb5,1\nb6,2" });
    const citizen = await server.member(owner, planId, "commenter", "Citizen");
    const { shapes } = await server.services.regions.get(server.regionId);
    const { page, faults } = await newVisitor(browser, server.url, { token: citizen.token });
    const press = (name) => page.getByRole("button", { name, exact: true }).click();
    const words = "<b>My street</b> belongs with the park";

    const editor = await openEditor(page, planId, shapes);
    await editor.openPanel("Comments");
    await page.getByLabel("Your comment").fill(words);
    await page.route("**/threads", (route) => route.abort(), { times: 1 });
    await press("Post comment");
    await page.getByRole("alert").waitFor();
    await page.reload();
    await editor.ready();
    expect(await page.getByLabel("Your comment").inputValue()).toBe(words);
    await press("Pin a place");
    await editor.clickUnit(5);
    await press("Post comment");
    await page.getByRole("button", { name: /^1 comment\./ }).waitFor();
    expect(await page.locator(".comment .typed").textContent()).toBe(words);

    const [thread] = (await owner.call("GET /api/plans/{id}/threads", { params: { id: planId } })).threads;
    expect(thread).toMatchObject({ anchor: { kind: "point" }, units: [5] });
    (await owner.join(planId)).paint(2, [5]);
    await owner.call("POST /api/threads/{id}/comments", { params: { id: thread.id }, body: { text: "Moved it" } });
    await page.getByText("Moved it").waitFor();
    await page.getByRole("button", { name: "Changed since: see it as it was" }).first().click();
    await page.getByText(/As Citizen saw it/).waitFor();
    await screenshot(page, "comments");
    await expectAccessible(page);

    await page.goto("/news");
    const news = page.getByRole("link", { name: "Owner commented on A plan" });
    await news.waitFor();
    await expectAccessible(page);
    await news.click();
    expect(await page.locator(".comment-linked .typed").textContent()).toBe("Moved it");
    expect(faults).toEqual([]);
  });
});
