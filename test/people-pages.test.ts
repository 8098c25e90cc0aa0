import { afterAll, beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { expectAccessible, launchBrowser, newVisitor, PHONE } from "./support/browser.ts";
import { editorOn } from "./support/editor.ts";
import { lacks } from "./support/needs.ts";
import { startTestServer, type TestServer } from "./support/server.ts";
import { until } from "./support/until.ts";

const button = (page, name) => page.getByRole("button", { name, exact: true });

describe.skipIf(lacks("chromium"))("the pages about people", () => {
  let server: TestServer;
  let browser;
  beforeAll(async () => {
    [server, browser] = await Promise.all([startTestServer({ runStartTasks: true }), launchBrowser()]);
  });
  afterAll(() => Promise.all([browser?.close(), server?.stop()]));

  async function visit(path: string, options = {}) {
    const { page, context, faults } = await newVisitor(browser, server.url, options);
    onTestFinished(async () => {
      await context.close();
      expect(faults).toEqual([]);
    });
    await page.goto(path);
    return page;
  }

  it("has a newcomer painting at the third click, who shares the plan and keeps it in an account", async () => {
    const { shapes } = await server.services.regions.get(server.regionId);
    const page = await visit("/");
    await button(page, "Start drawing").click();
    await page.getByLabel("Your name").waitFor();
    await page.keyboard.type("Ada");
    await button(page, "Continue").click();
    const editor = editorOn(page, shapes);
    await editor.ready();
    await editor.clickUnit(5);
    await until(async () => (await editor.population(1)) > 0);

    await button(page, "Share").click();
    await button(page, "Make a link").click();
    const link = await page.getByLabel("Link to edit").inputValue();
    const friend = await visit(link, { ...PHONE, locale: "es-US" });
    await friend.getByText("Ada le invita").waitFor();
    await expectAccessible(friend);
    await page.getByRole("radio", { name: /^Public/ }).check();
    await page.getByLabel("Public link").waitFor();
    await expectAccessible(page);
    await button(page, "Turn this link off").click();
    await page.getByLabel("Link to edit").waitFor({ state: "detached" });
    await friend.goto("/join");
    await friend.getByLabel("Código").fill(link);
    await expectAccessible(friend);
    await button(friend, "Continuar").tap();
    await friend.getByRole("alert").getByText("desactiv").waitFor();

    await page.goto("/account");
    await page.getByLabel("Email").fill("ada@example.org");
    await page.getByLabel("Password").fill("correct horse battery");
    await button(page, "Make an account").click();
    await page.getByLabel("Current password").waitFor();
    await expectAccessible(page);

    const elsewhere = await visit("/sign-in");
    await elsewhere.getByLabel("Email").fill("ada@example.org");
    await elsewhere.getByLabel("Password").fill("correct horse battery");
    await expectAccessible(elsewhere);
    await button(elsewhere, "Sign in").click();
    await button(elsewhere.getByRole("region", { name: "Your plans" }), "More for Ada's map").click();
    await elsewhere.getByRole("menuitem", { name: "Rename the plan" }).click();
    await elsewhere.getByLabel("Name of the plan").fill("<b>Rivers</b> first");
    await button(elsewhere, "Save").click();
    await elsewhere.getByRole("region", { name: "Public plans" }).getByText("<b>Rivers</b> first").waitFor();
    await expectAccessible(elsewhere);
  });

  it("lets the first organiser give a role, hide what was reported, and reset a password", async () => {
    const body = { name: "Sam", email: "sam@example.org", password: "the forgotten one" };
    const sam = server.as(await server.nobody.call("POST /api/accounts", { body }));
    const params = { id: await server.plan(sam, { name: "A rude name" }) };
    await sam.call("PATCH /api/plans/{id}", { params, body: { visibility: "public" } });
    const resident = await visit("/", { token: (await server.guest("Bo")).token });
    await button(resident.locator(".plan-card", { hasText: "A rude name" }), "Report this plan").click();
    await resident.getByLabel("Reason").fill("Not for a city's site");
    await button(resident, "Send the report").click();
    await resident.getByText("A moderator will look at it").waitFor();

    const page = await visit(await until(() => /http\S+\/setup#\S+/.exec(server.printed.join("\n"))?.[0]));
    await page.getByLabel("Your name").fill("Olivia");
    await page.getByLabel("Email").fill("olivia@example.org");
    await page.getByLabel("Password").fill("correct horse battery");
    await expectAccessible(page);
    await button(page, "Make an account").click();
    await page.getByText("You are an organiser").waitFor();

    await page.goto("/moderation");
    await page.getByText("Bo reported it: Not for a city's site").waitFor();
    await expectAccessible(page);
    await button(page, "Hide").click();
    await page.getByLabel("Reason").fill("Abusive name");
    await button(page.getByRole("dialog"), "Hide").click();
    await page.getByText("Reason: Abusive name").waitFor();
    expect((await server.nobody.attempt("GET /api/plans/{id}", { params })).status).toBe(401);

    await page.goto("/people");
    await page.getByLabel("Role of Sam").selectOption("council");
    await page.getByText("Sam now has the role Council member").waitFor();
    await expectAccessible(page);
    await button(page, "More for Sam").click();
    await page.getByRole("menuitem", { name: "Make a password reset link" }).click();
    await resident.goto(await page.getByLabel("Reset link", { exact: true }).inputValue());
    await resident.getByLabel("New password").fill("the remembered one");
    await expectAccessible(resident);
    await button(resident, "Save and sign in").click();
    await button(resident, "Account: Sam").waitFor();
  });
});
