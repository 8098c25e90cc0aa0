import { readFileSync, statSync } from "node:fs";
import { posix, resolve } from "node:path";
import { MOST_UNZIPPED_BYTES } from "@wardroom/schema/limits";
import { InputError } from "@wardroom/schema/messages/input-error";

/** Where a region's files are read from. Nothing is ever written to one. */
export abstract class Folder {
  /** Null if there is no such file. */
  abstract find(path: string): Uint8Array | null;

  read(path: string): Uint8Array {
    const bytes = this.find(path);
    if (!bytes) throw new InputError("file.missing", { file: path });
    if (bytes.length === 0) throw new InputError("file.empty", { file: path });
    return bytes;
  }

  /** The file with the same name and another extension, such as a shapefile's .dbf. */
  beside(path: string, extension: string): Uint8Array | null {
    const stem = path.replace(/\.\w+$/, "");
    return this.find(`${stem}.${extension}`) ?? this.find(`${stem}.${extension.toUpperCase()}`);
  }
}

export class DiskFolder extends Folder {
  private readonly base: string;

  constructor(base = ".") {
    super();
    this.base = base;
  }

  find(path: string): Uint8Array | null {
    for (const spelling of new Set([path, path.replaceAll("\\", "/")])) {
      const full = resolve(this.base, spelling);
      try {
        if (statSync(full).size <= MOST_UNZIPPED_BYTES) return readFileSync(full);
      } catch (error) {
        const { code = "" } = error as NodeJS.ErrnoException;
        if (code === "ENOENT" || code === "ENOTDIR") continue;
        throw new InputError(code === "EISDIR" ? "file.isFolder" : "file.cannotRead", { file: path, cause: code });
      }
      throw new InputError("file.tooLong", { file: path });
    }
    return null;
  }
}

const keyOf = (path: string) => posix.normalize(path.replaceAll("\\", "/")).normalize("NFC").toLowerCase();

/** Uploaded or unzipped files. No path can lead out of it, since it never touches the disk. */
export class MemoryFolder extends Folder {
  readonly paths: string[];
  private readonly files: Map<string, Uint8Array>;

  constructor(files: Iterable<readonly [path: string, bytes: Uint8Array]>) {
    super();
    const entries = [...files];
    this.paths = entries.map(([path]) => path);
    this.files = new Map(entries.map(([path, bytes]) => [keyOf(path), bytes]));
  }

  find(path: string): Uint8Array | null {
    // A browser sends files without their folders, so "plans/a.csv" may have arrived as "a.csv".
    return this.files.get(keyOf(path)) ?? this.files.get(posix.basename(keyOf(path))) ?? null;
  }
}

export const asBuffer = (bytes: Uint8Array) => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
export const baseName = (path: string) => path.replace(/^.*[\\/]/, "");
export const stemOf = (path: string) => baseName(path).replace(/(\.\w+)?(\.gz)?$/, "");
