import { createHash } from "node:crypto";
import { readFile, stat } from "node:fs/promises";
import { extname, join } from "node:path";
import { promisify } from "node:util";
import { brotliCompress, constants, gzip } from "node:zlib";
import type { Handler } from "hono";
import { getMimeType } from "hono/utils/mime";
import { acceptsEncoding, COMPRESSIBLE } from "./answer.ts";
import { Refusal } from "./refusal.ts";

/** Names that stay inside the folder: none begins with a dot. */
const FILE_PATH = /^(\/[\w@~+-][\w@~.+-]*)+$/;
const ENCODERS = {
  // The best quality takes seconds on a large script, for a few percent.
  br: (bytes: Buffer) => promisify(brotliCompress)(bytes, { params: { [constants.BROTLI_PARAM_QUALITY]: 7 } }),
  gzip: (bytes: Buffer) => promisify(gzip)(bytes, { level: 9 }),
};

interface PageFile {
  changedAt: number;
  bytes: Buffer;
  tag: string;
  encoded: Partial<Record<keyof typeof ENCODERS, Promise<Buffer>>>;
}

/** Serves the built page from memory, each file compressed once. Any address that is no file is the page's to route. */
export function pageFiles(folder: string): Handler {
  const files = new Map<string, PageFile>();

  async function find(path: string): Promise<PageFile | undefined> {
    const found = FILE_PATH.test(path) ? await stat(join(folder, path)).catch(() => undefined) : undefined;
    if (!found?.isFile()) return undefined;
    if (files.get(path)?.changedAt !== found.mtimeMs) {
      const bytes = await readFile(join(folder, path));
      const tag = `W/"${createHash("sha256").update(bytes).digest("base64url").slice(0, 16)}"`;
      if (files.get(path)?.changedAt !== found.mtimeMs)
        files.set(path, { changedAt: found.mtimeMs, bytes, tag, encoded: {} });
    }
    return files.get(path);
  }

  return async (context) => {
    const path = extname(context.req.path) ? context.req.path : "/index.html";
    const file = await find(path);
    if (!file) throw path === "/index.html" ? new Refusal(503, "http.noPage") : new Refusal(404, "http.notFound");
    const type = getMimeType(path) ?? "application/octet-stream";
    const headers = {
      "content-type": type,
      // The build names each asset after its content.
      "cache-control": path.startsWith("/assets/") ? "public, max-age=31536000, immutable" : "no-cache",
      etag: file.tag,
      vary: "accept-encoding",
    };
    if (context.req.header("if-none-match") === file.tag) return context.body(null, 304, headers);
    const encoding =
      COMPRESSIBLE.test(type) && (["br", "gzip"] as const).find((name) => acceptsEncoding(context, name));
    if (!encoding) return context.body(file.bytes as Uint8Array<ArrayBuffer>, 200, headers);
    file.encoded[encoding] ??= ENCODERS[encoding](file.bytes);
    const bytes = (await file.encoded[encoding]) as Uint8Array<ArrayBuffer>;
    return context.body(bytes, 200, { ...headers, "content-encoding": encoding });
  };
}
