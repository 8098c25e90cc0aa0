import { z } from "zod";
import { MOST_DISTRICTS, MOST_UNITS } from "../limits.ts";
import { typedText } from "../text.ts";

const changeId = z.string().min(1).max(128);
const units = z.array(z.int().min(0).max(MOST_UNITS)).max(MOST_UNITS);
const district = z.int().min(1).max(MOST_DISTRICTS);

const common = {
  id: changeId,
  by: z.string().max(128),
  /** Shared by the entries of one drag, merge or swap, which are shown and undone as one. */
  gesture: changeId.optional(),
  /** Seconds since 1970, by the writer's clock. */
  at: z
    .number()
    .min(0)
    .max(2 ** 33)
    .optional(),
  /** Why the server wrote this entry. Clients may not send it. */
  cause: z
    .object({
      kind: z.enum(["start", "merge", "restore", "revert"]),
      revision: z.string().optional(),
      version: z.string().optional(),
      /** Who proposed a merged revision (`by` is who merged it), or whose work was reverted. */
      author: z.string().optional(),
    })
    .optional(),
};

/** One entry of the plan document. Readers pass over kinds and fields that they do not know. */
export const changeSchema = z.discriminatedUnion("kind", [
  z.object({ kind: z.literal("assign"), ...common, district: z.int().min(0).max(MOST_DISTRICTS), units }),
  /** Holds `units` in `district`. A `whole` lock lists the entire district and also keeps other units out. */
  z.object({
    kind: z.literal("lock"),
    ...common,
    district: z.int().min(0).max(MOST_DISTRICTS),
    units,
    whole: z.boolean().optional(),
  }),
  /** Frees `units`, and opens `district` again if it was locked whole. */
  z.object({ kind: z.literal("unlock"), ...common, units, district: district.optional() }),
  /** Null puts back the default. */
  z.object({
    kind: z.literal("label"),
    ...common,
    district,
    name: typedText(60).nullable().optional(),
    color: z
      .string()
      .regex(/^#[0-9a-f]{6}$/i)
      .nullable()
      .optional(),
  }),
  /** Cancels earlier entries. Cancelling an undo is a redo. */
  z.object({ kind: z.literal("undo"), ...common, cancels: z.array(changeId).min(1).max(1_000_000) }),
]);

export type Change = z.infer<typeof changeSchema>;
export type Cause = NonNullable<Change["cause"]>;

type WithoutStamp<Entry> = Entry extends unknown ? Omit<Entry, keyof typeof common> : never;
/** A change before it has an id and an author. */
export type Edit = WithoutStamp<Change>;
