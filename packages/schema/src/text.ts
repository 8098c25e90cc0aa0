import { z } from "zod";

// PostgreSQL cannot store NUL or half a surrogate pair, and direction overrides let one name pose as another.
const UNSTORABLE = /[^\P{Cc}\t\n\r]|\p{Cs}|[\u202A-\u202E]/u;

/** Text that a person typed: trimmed, not empty, and at most `longest` characters. */
export function typedText(longest: number) {
  return z
    .string()
    .trim()
    .min(1)
    .max(longest)
    .refine((text) => !UNSTORABLE.test(text), { error: "remove the control characters from this text" });
}

export const idSchema = z.string().regex(/^[\w-]{1,64}$/);
export const lonLatSchema = z.tuple([z.number().min(-180).max(180), z.number().min(-90).max(90)]);
export type LonLat = z.infer<typeof lonLatSchema>;
