import { expect, onTestFinished, test } from "vitest";
import { launchBrowser, newVisitor, screenshot } from "../support/browser.ts";
import { openEditor } from "../support/editor.ts";
import { lacks } from "../support/needs.ts";
import { startTestServer } from "../support/server.ts";
import { ownPostgres } from "./own-postgres.ts";

test.skipIf(lacks("chromium", "postgresPrograms"))(
  "while the database is down the page says that work is not saved, and afterwards it catches up",
  async () => {
    const [database, browser] = await Promise.all([ownPostgres(), launchBrowser()]);
    onTestFinished(() => Promise.all([database.remove(), browser.close()]));
    const server = await startTestServer({ database, settings: { logLevel: "silent" } });
    onTestFinished(server.stop);
    const ada = await server.guest("Ada");
    const planId = await server.plan(ada);
    const { page, faults } = await newVisitor(browser, server.url, { token: ada.token });
    const editor = await openEditor(page, planId, (await server.services.regions.get(server.regionId)).shapes);

    await database.crash();
    await editor.paint(1, [5]);
    await page.getByText("Not saved: the server cannot reach its database").waitFor();
    await editor.paint(2, [10]);
    await screenshot(page, "database-down");
    expect(await page.locator(".save-status").getAttribute("data-save")).not.toBe("saved");
    expect((await ada.attempt("GET /api/plans")).key).toBe("http.storageDown");
    expect((await ada.attempt("GET /api/health")).status).toBe(200);

    await database.start();
    await editor.saved();
    const csv = await ada.call("GET /api/plans/{id}/assignment.csv", { params: { id: planId } });
    expect(csv.split(/\r?\n/)).toEqual(expect.arrayContaining(["b5,1", "b10,2"]));
    expect(faults).toEqual([]);
  },
);
