import { mkdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { AxeBuilder } from "@axe-core/playwright";
import { type Browser, type BrowserContextOptions, chromium, type Page } from "playwright-core";
import { expect } from "vitest";
import { chromiumPath, projectRoot } from "./needs.ts";

export const DESKTOP = { viewport: { width: 1440, height: 900 } };
export const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };

/** Generous, because WebGL runs in software here; it only catches what never appears. */
const PATIENCE_MS = 60_000;

/** Only WebGL goes through the emulated graphics card. */
const IN_SOFTWARE = ["--enable-unsafe-swiftshader", "--disable-gpu-compositing", "--disable-gpu-rasterization"];

export function launchBrowser(args: string[] = []) {
  return chromium.launch({
    executablePath: chromiumPath,
    args: ["--disable-quic", ...IN_SOFTWARE, ...args],
  });
}

/** A new person's browser, signed in if given a token. `faults` collects uncaught errors and policy violations. */
export async function newVisitor(
  browser: Browser,
  url: string,
  { token, ...options }: BrowserContextOptions & { token?: string } = {},
) {
  const context = await browser.newContext({
    baseURL: url,
    locale: "en-US",
    reducedMotion: "reduce",
    ...DESKTOP,
    ...options,
  });
  context.setDefaultTimeout(PATIENCE_MS);
  if (token) await context.addCookies([{ name: "wardroom_token", value: token, url }]);
  const page = await context.newPage();
  const faults: string[] = [];
  page.on("pageerror", (error) => faults.push(error.stack ?? error.message));
  page.on("console", (line) => line.text().includes("Content Security Policy") && faults.push(line.text()));
  return { context, page, faults };
}

export async function screenshot(page: Page, name: string, options = {}) {
  const folder = join(projectRoot, "test-results");
  mkdirSync(folder, { recursive: true });
  return page.screenshot({ path: join(folder, `${name}.png`), ...options });
}

/** Left to itself, AxeBuilder sends its whole source into the page twice for every check. */
async function axeFor(page: Page) {
  const source = readFileSync(createRequire(import.meta.url).resolve("axe-core/axe.min.js"), "utf8");
  for (const frame of page.frames()) if (!(await frame.evaluate("'axe' in window"))) await frame.evaluate(source);
  return new AxeBuilder({ page, axeSource: ";" });
}

/** Checks the page as it stands against WCAG 2.2 AA, and that it does not scroll sideways, at both widths. */
export async function expectAccessible(page: Page) {
  const original = page.viewportSize();
  for (const { viewport } of [DESKTOP, PHONE].sort((a) => (a.viewport.width === original.width ? 1 : -1))) {
    await page.setViewportSize(viewport);
    const { violations } = await (await axeFor(page))
      .setLegacyMode()
      .withTags(["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"])
      .options({ resultTypes: ["violations"] })
      .analyze();
    const found = violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html.slice(0, 160)}`));
    expect(found, `${page.url()} at ${viewport.width} px`).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(viewport.width);
  }
  await page.setViewportSize(original);
}
