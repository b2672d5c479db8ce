import { z } from "zod";
import { invalidField } from "../domain/refusal";
import { authenticate, identifyActor } from "./authenticate";
import { readIdempotencyKey } from "./idempotency-key";
import { matchRoute } from "./match-route";
import { openApiDocument } from "./openapi";
import { parseInput, readQuery } from "./parse-input";
import { problemResponse } from "./problem";
import { readBytes, readJsonObject } from "../platform/read-body";
import { API_PREFIX, type Route } from "./route";
import { bodySchemaOf, querySchemaOf } from "./route-input";
import { servedRoutes } from "./routes";

const NO_FILE = Buffer.alloc(0);

/** Everything under /api/v1. It never throws: a failure is a problem document. */
export async function handleApiRequest(request: Request): Promise<Response> {
  const response = await dispatch(request).catch(problemResponse);
  response.headers.set("cache-control", "no-store");
  return response;
}

async function dispatch(request: Request): Promise<Response> {
  const url = new URL(request.url);
  const path = url.pathname.slice(API_PREFIX.length);
  if (path === "/openapi.json" && request.method === "GET") return Response.json(openApiDocument());

  const { route, params } = matchRoute(servedRoutes(), request.method, path);
  const keyName = await authenticate(request.headers);
  const actor = await identifyActor(request.headers, keyName, route, params);
  const { preview, query, body, given, file } = await readInput(request, url, route);

  const input = { params, query, body, file, headers: request.headers };
  if (preview && route.preview) {
    const amounts = await route.preview.handle({ ...input, caller: { actor } });
    return Response.json(route.preview.answer.parse(amounts));
  }
  const idempotency =
    route.method === "GET"
      ? undefined
      : readIdempotencyKey(request.headers, [route.method, path, query, actor.id, given], file);
  const answer = await route.handle({ ...input, caller: { actor, idempotency } });
  if (answer instanceof Response || !(route.answer instanceof z.ZodType)) return answer as Response;
  return Response.json(route.answer.parse(answer), { status: route.creates ? 201 : 200 });
}

async function readInput(request: Request, url: URL, route: Route) {
  const parameters = parseInput(querySchemaOf(route), readQuery(url), "parameter");
  const { preview, expectedTotal, ...query } = parameters;
  const file = route.upload ? await readBytes(request, route.upload.maxBytes) : NO_FILE;
  const given = route.method === "GET" || route.upload ? {} : await readJsonObject(request);
  if (expectedTotal !== undefined && (given.expectedTotal ??= expectedTotal) !== expectedTotal)
    throw invalidField("expectedTotal", "The query and the body give different expectedTotals.");
  return {
    preview: preview === "true",
    query,
    given,
    file,
    body: parseInput(bodySchemaOf(route), given),
  };
}
