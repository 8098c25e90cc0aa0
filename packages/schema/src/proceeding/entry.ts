import { z } from "zod";
import { LONGEST_REASON } from "../limits.ts";
import { messageSchema } from "../messages/message-schema.ts";
import { idSchema, typedText } from "../text.ts";
import { authorSchema } from "../version.ts";
import { ENTRY_KINDS } from "./contest.ts";
import { poolPlanSchema } from "./pool.ts";
import { figuresSchema } from "./proceeding.ts";

export const newEntrySchema = z.strictObject({
  kind: z.enum(ENTRY_KINDS).meta({ description: "A refinement is by staff; trial and final are contest entries." }),
  from: z.union([
    z.strictObject({ versionId: idSchema }),
    z.strictObject({ planId: idSchema }).meta({ description: "Saves a version of the plan as it stands." }),
  ]),
  name: typedText(100).meta({ description: "The plan's name, or in a contest the team's." }),
  statement: typedText(LONGEST_REASON).optional().meta({ description: "Needed except in a contest." }),
  parentId: idSchema.optional().meta({ description: "What it builds on, if not what its plan was opened from." }),
});

export const entrySchema = z
  .object({
    id: z.string(),
    kind: z.enum(ENTRY_KINDS),
    name: z.string(),
    valid: z.boolean(),
    problems: z.array(messageSchema),
    figures: figuresSchema,
    finalist: z.boolean(),
    mine: z.boolean(),
    createdAt: z.iso.datetime(),
    /** Null until the contest closes, for everyone. */
    shown: z
      .object({
        author: authorSchema,
        statement: z.string(),
        versionId: z.string(),
        parentId: z.string().nullable(),
        poolPlan: poolPlanSchema.nullable(),
        /** Packed. */
        assignment: z.string(),
      })
      .nullable(),
  })
  .meta({ id: "Entry" });

export type NewEntry = z.infer<typeof newEntrySchema>;
export type Entry = z.infer<typeof entrySchema>;
export type ShownEntry = Entry & { shown: NonNullable<Entry["shown"]> };
