/** What a person is to the whole site. */
export const SITE_ROLES = ["citizen", "council", "staff", "organiser"] as const;
export type SiteRole = (typeof SITE_ROLES)[number];

/** What a person is to one plan, weakest first. */
export const PLAN_ROLES = ["viewer", "commenter", "editor", "owner"] as const;
export type PlanRole = (typeof PLAN_ROLES)[number];

export const INVITE_ROLES = ["editor", "commenter", "viewer"] as const;
export type InviteRole = (typeof INVITE_ROLES)[number];

export const VISIBILITIES = ["private", "shared", "public"] as const;
export type Visibility = (typeof VISIBILITIES)[number];

/** A draft is a revision in the making; a table is one group's copy in a meeting. */
export const PLAN_KINDS = ["plan", "draft", "table"] as const;
export type PlanKind = (typeof PLAN_KINDS)[number];

/** Which editors may paint during a meeting. Owners always may. */
export const BRUSHES = ["everyone", "chosen", "nobody"] as const;
export type Brush = (typeof BRUSHES)[number];

export const LONGEST_NAME = 60;
export const SHORTEST_PASSWORD = 10;

export function isStaff(person: { role: SiteRole } | null | undefined): boolean {
  return person?.role === "staff" || person?.role === "organiser";
}

export function atLeast(role: PlanRole | null | undefined, needed: PlanRole): boolean {
  return role != null && PLAN_ROLES.indexOf(role) >= PLAN_ROLES.indexOf(needed);
}
