import type { z } from "zod";
import type { Caller } from "../accounts/caller";

export const API_PREFIX = "/api/v1";

export type Method = "GET" | "POST" | "PUT" | "PATCH" | "DELETE";

type ParamNames<Path extends string> = Path extends `${string}{${infer Name}}${infer Rest}`
  ? Name | ParamNames<Rest>
  : never;
type Params<Path extends string> = Record<ParamNames<Path>, string>;

export type RouteRequest<Path extends string, Query, Body> = {
  params: Params<Path>;
  query: Query;
  body: Body;
  caller: Caller;
  headers: Headers;
  /** Empty unless the route takes an `upload`. */
  file: Buffer;
};

/** An answer that is a file. The handler returns the `Response` itself. */
export type FileAnswer = { contentTypes: string[] };

type Definition<Path extends string, Query, Body, Answer, Preview extends z.ZodType> = {
  /** The OpenAPI operation id, which is also the client's method name. */
  id: string;
  method: Method;
  path: Path;
  summary: string;
  description?: string;
  query?: z.ZodType<Query> & z.ZodObject;
  body?: z.ZodType<Body>;
  /** A body for the reference page. A test checks it against the schema. */
  example?: object;
  /** The body is a file, and not JSON. */
  upload?: { contentTypes: string[]; maxBytes: number };
  /** Whatever the handler returns beyond this schema is dropped. */
  answer: Answer;
  /** Answers 201. */
  creates?: boolean;
  /** Moves money, so may also answer 202 or 402. */
  pays?: boolean;
  /** Whose resource this is, where the path has no `{accountId}`. */
  accountOf?(params: Params<Path>): Promise<string>;
  /** What `?preview=true` does in place of `handle`. */
  preview?: {
    answer: Preview;
    handle(request: RouteRequest<Path, Query, Body>): Promise<z.input<Preview>>;
  };
  handle(
    request: RouteRequest<Path, Query, Body>,
  ): Promise<Answer extends z.ZodType ? z.input<Answer> | Response : Response>;
};

export type Route = Definition<string, unknown, unknown, z.ZodType | FileAnswer, z.ZodType>;

/** One section of the API reference. */
export type Resource = {
  name: string;
  description: string;
  routes: Route[];
  sandboxOnly?: boolean;
};

/** Checks a handler against its path and schemas. */
export function route<
  Path extends string,
  Answer extends z.ZodType | FileAnswer,
  Preview extends z.ZodType,
  Query = unknown,
  Body = unknown,
>(definition: Definition<Path, Query, Body, Answer, Preview>): Route {
  return definition as unknown as Route;
}
