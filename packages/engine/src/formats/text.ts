import { InputError } from "@wardroom/schema/messages/input-error";
import iconv from "iconv-lite";
import type { Findings } from "./findings.ts";

/** Node cannot hold a longer string. */
const LONGEST_TEXT = 500e6;
const SAMPLE_BYTES = 400;

/** A code page as .cpg files and people write it ("ANSI 1252", "88591", "UTF-8"), or null if there is no such. */
export function knownEncoding(label: string): string | null {
  const name = label
    .trim()
    .replace(/^(ansi|oem)\s*/i, "")
    .replace(/^8859-?/, "iso-8859-")
    .replace(/^65001$/, "utf-8");
  return name && iconv.encodingExists(name) && !/^(base64|hex|binary)$/i.test(name) ? name : null;
}

function wideEncoding(bytes: Uint8Array): string | null {
  const [first, second, third, fourth] = bytes;
  if (first === 0xff && second === 0xfe) return third === 0 && fourth === 0 ? "utf-32le" : "utf-16le";
  if (first === 0xfe && second === 0xff) return "utf-16be";
  if (first === 0 && second === 0 && third === 0xfe && fourth === 0xff) return "utf-32be";
  // Without a mark, UTF-16 shows as a zero beside nearly every letter.
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const zeros = [0, 1].map((side) => sample.filter((byte, at) => byte === 0 && at % 2 === side).length);
  if (Math.min(...zeros) > 0 || Math.max(...zeros) <= sample.length / 4) return null;
  return zeros[1] > 0 ? "utf-16le" : "utf-16be";
}

/** The one place where bytes become text. A byte-order mark wins, then `encoding`, then UTF-8, then Windows-1252. */
export function decodeText(file: string, bytes: Uint8Array, encoding?: string, findings?: Findings): string {
  if (bytes.length > LONGEST_TEXT) throw new InputError("file.tooLong", { file });
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const marked = buffer.subarray(0, 3).equals(Buffer.from("\uFEFF")) ? "utf-8" : wideEncoding(bytes);
  const named = marked ?? (encoding && knownEncoding(encoding));
  if (encoding && !named) throw new InputError("file.unknownEncoding", { encoding });
  const unicode = named ? null : strictUtf8(bytes);
  const decoded = unicode ?? iconv.decode(buffer, named || "windows-1252");
  // Old Windows programs end a file with Ctrl-Z, and a file saved twice can carry two marks.
  let end = decoded.length;
  while (decoded[end - 1] === "\x1a" || decoded[end - 1] === "\0") end--;
  const text = decoded.slice(0, end).replace(/^\uFEFF+/, "");
  if (text.includes("\0")) throw new InputError("file.notText", { file });
  if (!named && unicode === null) {
    const at = text.search(/[^\0-\x7f]/);
    findings?.note("file.guessedEncoding", { file, sample: shorten(text.slice(Math.max(0, at - 12), at + 12)) });
  }
  return text;
}

function strictUtf8(bytes: Uint8Array): string | null {
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return null;
  }
}

export function parseJson(file: string, text: string): unknown {
  try {
    // Python writes a missing number as a bare NaN.
    const lenient = text.includes("NaN") ? text.replace(/("[^"\\]*(?:\\.[^"\\]*)*")|\bNaN\b/g, keepStrings) : text;
    return JSON.parse(lenient);
  } catch (error) {
    const cause = (error as Error).message;
    const position = Number(/position (\d+)/.exec(cause)?.[1] ?? text.length);
    throw new InputError("file.notJson", {
      file,
      line: text.slice(0, position).split("\n").length,
      cause: shorten(cause, 90),
    });
  }
}

const keepStrings = (_: string, quoted?: string) => quoted ?? "null";

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** A file's text, made fit to store and to print: one line, with no control characters. */
export const printable = (text: string) => text.replace(/[\p{Cc}\p{Cs}\u202A-\u202E]+/gu, " ").trim();

export function shorten(text: string, longest = 60): string {
  return printable(text.length > longest ? `${text.slice(0, longest)}…` : text);
}
