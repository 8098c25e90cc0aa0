import { z } from "zod";
import { LONGEST_NAME, SHORTEST_PASSWORD, SITE_ROLES } from "../roles.ts";
import { typedText } from "../text.ts";
import { moderationRoutes } from "./moderation.ts";
import type { RouteTable } from "./route.ts";

const name = typedText(LONGEST_NAME);
const email = z.string().trim().toLowerCase().max(254).pipe(z.email());
const anyPassword = z.string().min(1).max(128);
const newPassword = anyPassword.min(SHORTEST_PASSWORD);
const code = z.string().max(200);
const signedIn = z.object({ id: z.string(), token: z.string() });

const personSchema = z
  .object({
    id: z.string(),
    name: z.string(),
    email: z.string().nullable().meta({ description: "Null for a guest." }),
    role: z.enum(SITE_ROLES),
    blocked: z.boolean(),
  })
  .meta({ id: "Person" });

export type Person = z.infer<typeof personSchema>;

export const peopleRoutes = {
  "POST /api/guests": {
    summary: "Join with a name alone; also sets the cookie",
    access: "anyone",
    body: z.object({ name }),
    response: signedIn,
  },
  "POST /api/accounts": {
    summary: "Make an account; a guest who calls this keeps their id and their work",
    access: "anyone",
    body: z.object({ name, email, password: newPassword }),
    response: signedIn,
  },
  "POST /api/sessions": {
    summary: "Sign in; a guest who calls this brings their plans along",
    access: "anyone",
    body: z.object({ email, password: anyPassword }),
    response: signedIn,
  },
  "DELETE /api/sessions/current": { summary: "Sign out, ending this token", access: "anyone" },
  "GET /api/me": {
    summary: "Who is calling, if anyone",
    access: "anyone",
    response: z.object({ person: personSchema.nullable() }),
  },
  "PATCH /api/me": { summary: "Change my name", access: "person", body: z.object({ name }) },
  "PUT /api/me/password": {
    summary: "Change my password, ending all my earlier tokens",
    access: "person",
    body: z.object({ current: anyPassword, password: newPassword }),
    response: signedIn,
  },
  "POST /api/first-organiser": {
    summary: "Become the first organiser, with the code that the server printed",
    access: "person",
    body: z.object({ code }),
  },
  "POST /api/password-resets": {
    summary: "Choose a new password, with the code from an organiser's link",
    access: "anyone",
    body: z.object({ code, password: newPassword }),
    response: signedIn,
  },
  "GET /api/people": {
    summary: "Accounts and blocked guests, officials first; a search also finds other guests. At most 200",
    access: "staff",
    query: z.object({ search: typedText(100).optional() }),
    response: z.array(personSchema),
  },
  "PUT /api/people/{id}/role": {
    summary: "Give an account a role",
    access: "organiser",
    body: z.object({ role: z.enum(SITE_ROLES) }),
  },
  "POST /api/people/{id}/password-reset": {
    summary: "Make a one-time code with which an account chooses a new password",
    access: "organiser",
    response: z.object({ code: z.string() }),
  },
  ...moderationRoutes,
} satisfies RouteTable;
