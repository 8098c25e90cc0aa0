import { type Message, message } from "@wardroom/schema/messages/message";
import type { PathParams } from "@wardroom/schema/routes/route";
import type { RouteKey, Routes } from "@wardroom/schema/routes/routes";
import type { z } from "zod";
import { currentLanguage, translate } from "../language/language.ts";

type ParamsOf<Key> = [keyof PathParams<Key>] extends [never] ? unknown : { params: PathParams<Key> };
type QueryOf<Route> = Route extends { query: infer Query } ? { query?: Partial<z.input<Query>> } : unknown;
type BodyOf<Route> = Route extends { body: infer Body }
  ? Record<never, never> extends z.input<Body>
    ? { body?: z.input<Body> }
    : { body: z.input<Body> }
  : Route extends { upload: string }
    ? { body: BodyInit }
    : unknown;

export type Input<Key extends RouteKey> = ParamsOf<Key> & QueryOf<Routes[Key]> & BodyOf<Routes[Key]>;
export type Answer<Key extends RouteKey> = Routes[Key] extends { response: infer Json }
  ? z.output<Json>
  : Routes[Key] extends { download: string }
    ? Response
    : unknown;
/** The input may be left out where a route needs none. */
export type InputArguments<Key extends RouteKey, Rest extends unknown[]> =
  Record<never, never> extends Input<Key> ? [input?: Input<Key>, ...Rest] : [input: Input<Key>, ...Rest];

interface AnyInput {
  params?: Record<string, string>;
  query?: Record<string, unknown>;
  body?: unknown;
}

/** A refusal by the server, or with status 0 a request that never reached it. */
export class ApiError extends Error {
  readonly status: number;
  readonly reason: Message;
  /** The whole problem details, with members such as `conflicts`. */
  readonly problem: Record<string, unknown>;

  constructor(status: number, problem: { reason?: Message }) {
    const reason = problem.reason ?? message(status === 0 ? "shell.offline" : "shell.serverFault");
    super(translate(reason));
    this.status = status;
    this.reason = reason;
    this.problem = problem;
  }
}

/** A route's address, for links and images. */
export function urlOf(key: RouteKey, { params = {}, query = {} }: Omit<AnyInput, "body"> = {}): string {
  const path = key.split(" ")[1].replace(/\{(\w+)\}/g, (_, name: string) => encodeURIComponent(params[name]));
  const given = Object.entries(query).filter(([, value]) => value !== undefined);
  const search = new URLSearchParams(given.map(([name, value]) => [name, String(value)])).toString();
  return search ? `${path}?${search}` : path;
}

/** Calls a route of the shared table. A download answers with the Response itself. */
export async function call<Key extends RouteKey>(
  key: Key,
  ...[input, signal]: InputArguments<Key, [signal?: AbortSignal]>
): Promise<Answer<Key>> {
  const { body, ...address } = (input ?? {}) as AnyInput;
  const isJson = body !== undefined && Object.getPrototypeOf(body) === Object.prototype;
  const response = await fetch(urlOf(key, address), {
    method: key.split(" ")[0],
    headers: { "accept-language": currentLanguage(), ...(isJson ? { "content-type": "application/json" } : {}) },
    body: isJson ? JSON.stringify(body) : (body as BodyInit | undefined),
    signal,
  }).catch((error: unknown) => {
    throw signal?.aborted ? error : new ApiError(0, {});
  });
  if (!response.ok) throw new ApiError(response.status, await response.json().catch(() => ({})));
  const { headers } = response;
  const answersJson =
    headers.get("content-type")?.startsWith("application/json") && !headers.has("content-disposition");
  return (answersJson ? await response.json() : response) as Answer<Key>;
}
