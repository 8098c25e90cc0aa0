import { access, constants, stat, writeFile } from "node:fs/promises";
import { dirname, resolve } from "node:path";
import { InputError } from "@wardroom/schema/messages/input-error";

const refusal = (path: string, { code = "" }: { code?: string }) => new InputError("cli.cannotWrite", { path, code });

/** Checked before a search, so that its result is not lost to a mistyped path. */
export async function requireWritable(path: string): Promise<void> {
  const existing = await stat(path).catch(() => null);
  if (existing?.isDirectory()) throw refusal(path, { code: "EISDIR" });
  await access(existing ? path : dirname(resolve(path)), constants.W_OK).catch((error) => {
    throw refusal(path, error);
  });
}

export async function writeOutput(path: string, content: string | Uint8Array): Promise<void> {
  await writeFile(path, content).catch((error) => {
    throw refusal(path, error);
  });
}
