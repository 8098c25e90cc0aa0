import { afterAll, afterEach, beforeAll, expect } from "vitest";
import { launchBrowser, newVisitor } from "../support/browser.ts";
import { editorOn } from "../support/editor.ts";
import { startTestServer, type TestServerOptions } from "../support/server.ts";

/** Wide enough for the whole tool bar, and no larger: every pixel is drawn in software. */
const WINDOW = { viewport: { width: 1300, height: 620 } };

/**
 * The square town, drawn as the map shows it, north at the top, with "." for unassigned. Its units are numbered
 * 12 13 14 15
 *  8  9 10 11
 *  4  5  6  7
 *  0  1  2  3, and each row is a ward.
 */
export function squareCsv(picture: string) {
  const cells = [...picture.split(" ").reverse().join("")];
  return ["id,district", ...cells.map((cell, unit) => `b${unit},${cell === "." ? "" : cell}`)].join("\n");
}

/** One server and one browser for a file of editor tests. Each test's pages are closed after it, and must not fault. */
export function studio(options: () => TestServerOptions = () => ({})) {
  const visitors = [];
  const shared = {
    server: null,
    browser: null,
    bundle: null,
    ada: null,

    /** A page for `who`, not yet at any address. */
    async visitor(who, pageOptions = {}) {
      const visitor = await newVisitor(shared.browser, shared.server.url, {
        token: who?.token,
        ...WINDOW,
        ...pageOptions,
      });
      visitors.push(visitor);
      const { page } = visitor;
      const editor = editorOn(page, shared.bundle.shapes);
      return {
        ...visitor,
        ...editor,
        button: (name: string | RegExp) => page.getByRole("button", { name, exact: true }),
        sees: (text: string | RegExp) => page.getByText(text).first().waitFor(),
        async open(planId: string) {
          await page.goto(`/plans/${planId}`);
          await editor.ready();
        },
      };
    },

    /** Each unit's district as the server has it, 0 for none. */
    async stored(planId: string): Promise<number[]> {
      const csv = await shared.ada.call("GET /api/plans/{id}/assignment.csv", { params: { id: planId } });
      const rows = csv.trim().split(/\r?\n/).slice(1);
      return rows.map((row) => Number(row.split(",")[1]));
    },

    /** Waits for the square town's plan on the server to look like this. */
    async becomes(planId: string, picture: string) {
      const draw = async () =>
        (await shared.stored(planId)).join("").replaceAll("0", ".").match(/..../g).reverse().join(" ");
      await expect.poll(draw, { timeout: 30_000 }).toBe(picture);
    },
  };

  beforeAll(async () => {
    [shared.server, shared.browser] = await Promise.all([startTestServer(options()), launchBrowser()]);
    shared.bundle = await shared.server.services.regions.get(shared.server.regionId);
    shared.ada = await shared.server.guest("Ada");
  });
  afterEach(async () => {
    const finished = visitors.splice(0);
    await Promise.all(finished.map(({ context }) => context.close()));
    expect(finished.flatMap(({ faults }) => faults)).toEqual([]);
  });
  afterAll(() => Promise.all([shared.browser?.close(), shared.server?.stop()]));
  return shared;
}
