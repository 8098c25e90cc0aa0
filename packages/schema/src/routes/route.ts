import type { z } from "zod";

/**
 * Who may call a route; the policy module checks it before the handler runs. The last four are about the plan or
 * proceeding that the path's `{id}` belongs to. "person" is any guest or account.
 */
export type Access = "anyone" | "person" | "council" | "staff" | "organiser" | "view" | "comment" | "edit" | "own";

/** One HTTP route. Tables of these, keyed "METHOD /api/path/{param}", type the server, the page and the OpenAPI file. */
export interface Route {
  summary: string;
  access: Access;
  query?: z.ZodObject;
  /** A JSON body. */
  body?: z.ZodType;
  /** The media type of a body that is not JSON. */
  upload?: string;
  /** A JSON answer. */
  response?: z.ZodType;
  /** The media type of an answer that is not JSON. */
  download?: string;
}

export type RouteTable = Record<`${"GET" | "POST" | "PUT" | "PATCH" | "DELETE"} /${string}`, Route>;

type ParamNames<Key> = Key extends `${string}{${infer Name}}${infer Rest}` ? Name | ParamNames<Rest> : never;
export type PathParams<Key> = Record<ParamNames<Key>, string>;
