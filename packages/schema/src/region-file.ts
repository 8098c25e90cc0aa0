import { z } from "zod";
import { MOST_DISTRICTS } from "./limits.ts";
import { lonLatSchema, typedText } from "./text.ts";

const name = typedText(200);
const column = typedText(200);
const unitId = z.union([typedText(200), z.number()]);
const pairs = z.array(z.tuple([unitId, unitId])).max(10_000);

/** A file, and what it may fail to say about itself. */
const source = {
  file: typedText(1000),
  /** One of an archive's files, a workbook's sheets or a TopoJSON file's objects. */
  layer: name.optional(),
  crs: typedText(5000).optional(),
  encoding: typedText(40).optional(),
  decimal: z.enum([".", ","]).optional(),
};

export const sourceSchema = z.object(source);
const drawn = z.array(z.array(lonLatSchema).min(2).max(10_000)).min(1).max(1000);

/** What a plan file may leave open. */
export const planChoicesSchema = z.object({
  zero: z.enum(["unassigned", "district"]).optional().meta({ description: "What district 0 means." }),
  column: column.optional().meta({ description: "The column that holds the districts." }),
});

/** A choice that a file leaves to its reader, and what may be chosen. */
const questionSchema = z
  .object({ choice: z.enum(["layer", "column", "zero"]), options: z.array(z.string()) })
  .meta({ id: "Question" });

export const regionFileSchema = z
  .object({
    version: z.literal(1).optional(),
    name: name.optional(),
    fictional: z.boolean().optional(),
    districts: z.int().min(1).max(MOST_DISTRICTS).optional(),
    tolerance: z.number().min(0).max(1).optional(),
    units: z.object({
      ...source,
      noun: typedText(40).optional(),
      id: column.optional(),
      population: column.optional(),
      /** Features that share an id are pieces of one unit. */
      merge: z.boolean().optional(),
      /** Gaps and overlaps narrower than this many metres are closed. */
      snap: z.number().min(0).max(100).optional(),
    }),
    /** A second layer or table that holds the population. */
    people: z
      .object({ ...source, id: column.optional(), join: column.optional(), x: column.optional(), y: column.optional() })
      .optional(),
    levels: z.array(z.object({ name, column })).max(20).optional(),
    attributes: z
      .array(z.object({ name, column, shareOf: column.optional() }))
      .max(100)
      .optional(),
    links: z.object({ add: pairs.optional(), cut: pairs.optional(), propose: z.boolean().optional() }).optional(),
    barriers: z
      .array(z.union([z.object({ name, ...source }), z.object({ name, lines: drawn })]))
      .max(100)
      .optional(),
    overlays: z
      .array(z.union([z.object({ name, ...source, label: column.optional() }), z.object({ name, rings: drawn })]))
      .max(100)
      .optional(),
    places: z
      .array(z.union([z.object({ name, at: lonLatSchema }), z.object({ ...source, label: column.optional() })]))
      .max(1000)
      .optional(),
    plans: z
      .array(z.object({ name, ...source, ...planChoicesSchema.shape }))
      .max(100)
      .optional(),
    attribution: z.union([z.literal(""), typedText(2000)]).optional(),
  })
  .meta({ id: "RegionFile" });

export type RegionFile = z.infer<typeof regionFileSchema>;
export type Question = z.infer<typeof questionSchema>;
export type Source = z.infer<typeof sourceSchema>;
export type PlanChoices = z.infer<typeof planChoicesSchema>;
