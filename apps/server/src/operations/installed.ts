import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

// The build puts every module directly in dist/.
const isSource = import.meta.url.endsWith(".ts");
const root = fileURLToPath(new URL(isSource ? "../../../.." : "..", import.meta.url));

export const migrationsFolder = join(root, "drizzle");
export const cataloguesFolder = join(root, isSource ? "packages/schema/src/messages" : "dist/messages");
export const builtPageFolder = join(root, "dist", "web");
export const version: string = JSON.parse(readFileSync(join(root, "package.json"), "utf8")).version;
