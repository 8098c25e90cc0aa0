import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { IntlMessageFormat } from "intl-messageformat";
import { describe, expect, it } from "vitest";
import { projectRoot } from "../../../../test/support/needs.ts";
import english from "./en.json" with { type: "json" };
import { message } from "./message.ts";
import { speaker } from "./say.ts";

const others = import.meta.glob(["./*.json", "!./en.json"], { import: "default", eager: true });
const LITERAL = 0;

function blanksIn(entry) {
  const names = (parts) =>
    parts.flatMap(({ type, value, options = {} }) => [
      ...(type === LITERAL || !value ? [] : [value]),
      ...Object.values(options).flatMap((option) => names(option.value)),
    ]);
  return new Set(names(new IntlMessageFormat(entry, "en", undefined, { ignoreTag: true }).getAst()));
}

describe.each(Object.entries(others))("the catalogue %s", (_, catalogue) => {
  it("has every English entry, and no other", () => {
    expect(Object.keys(catalogue).sort()).toEqual(Object.keys(english).sort());
  });

  it("fills the same blanks", () => {
    const blanks = (entries) => Object.fromEntries(Object.keys(english).map((key) => [key, blanksIn(entries[key])]));
    expect(blanks(catalogue)).toEqual(blanks(english));
  });
});

it("has no entry that the source never names", () => {
  const source = ["apps/server", "apps/web", "packages/engine", "packages/schema"]
    .map((workspace) => join(projectRoot, workspace, "src"))
    .flatMap((folder) => readdirSync(folder, { recursive: true }).map((file) => join(folder, file)))
    .filter((file) => /(?<!\.test)\.tsx?$/.test(file))
    .map((file) => readFileSync(file, "utf8"))
    .join("\n");
  const named = new Set(source.match(/(?<=")[\w.-]+(?=")/g));
  const stems = [...new Set(source.match(/(?<=`)\w+\.[\w.-]*(?=\$\{)/g))];
  expect(Object.keys(english).filter((key) => !named.has(key) && !stems.some((stem) => key.startsWith(stem)))).toEqual(
    [],
  );
});

it("words lists, numbers and messages within messages in the reader's language", () => {
  const say = speaker("es-ES", { outer: "{inner}: {names}", inner: "{people, number} <personas>" });
  const words = message("outer", { inner: message("inner", { people: 12_345 }), names: ["Norte", "Sur", "Este"] });
  expect(say(words)).toBe("12.345 <personas>: Norte, Sur y Este");
});
