import type { PathParams } from "@wardroom/schema/routes/route";
import type { RouteKey, Routes } from "@wardroom/schema/routes/routes";
import type { Context } from "hono";
import type { z } from "zod";
import type { Person } from "../people/person.ts";
import type { Services } from "../services.ts";

type Parsed<Key extends RouteKey, Part extends string> =
  Routes[Key] extends Record<Part, infer Shape extends z.ZodType> ? z.output<Shape> : undefined;

/** A request that has passed validation and the route's access rule. */
export interface Call<Key extends RouteKey> {
  params: PathParams<Key>;
  query: Parsed<Key, "query">;
  /** For an `upload` route, read `context.req` instead. */
  body: Parsed<Key, "body">;
  /** Whoever may see a public plan or proceeding need not have given a name. */
  person: Routes[Key]["access"] extends "anyone" | "view" ? Person | null : Person;
  context: Context;
}

type Answer<Key extends RouteKey> = Routes[Key] extends { response: infer Shape extends z.ZodType }
  ? z.input<Shape> | Response
  : Routes[Key] extends { download: string }
    ? string | Uint8Array | Response
    : // biome-ignore lint/suspicious/noConfusingVoidType: a handler with nothing to say has no return statement
      void | Response;

export type Handler<Key extends RouteKey> = (call: Call<Key>) => Answer<Key> | Promise<Answer<Key>>;

export interface Api {
  /** Answers a route from the route tables. Headers and cookies set on `context` go out with the answer. */
  handle<Key extends RouteKey>(key: Key, handler: Handler<Key>): void;
}

/** Declares routes and jobs. It runs in servers and workers alike; slow work belongs in `services.afterStart`. */
export type Feature = (api: Api, services: Services) => void | Promise<void>;

export type Handlers = Map<RouteKey, (call: never) => unknown>;

export const apiFor = (handlers: Handlers): Api => ({ handle: (key, handler) => void handlers.set(key, handler) });
