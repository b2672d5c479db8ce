import { z } from "zod";
import { version } from "../../package.json";
import { WEBHOOK_DATA_SCHEMAS, WEBHOOK_TYPES, type WebhookType } from "../domain/webhook-events";
import { settings } from "../platform/settings";
import { ACTING_USER_HEADER } from "./authenticate";
import { IDEMPOTENCY_HEADER } from "./idempotency-key";
import { type JsonSchema, SchemaCollector } from "./json-schema";
import { paramNames } from "./match-route";
import {
  type Content,
  JSON_TYPE,
  type OpenApiDocument,
  type Operation,
  type Parameter,
} from "./openapi-document";
import { PROBLEM_CONTENT_TYPE } from "./problem";
import { API_PREFIX, type FileAnswer, type Route } from "./route";
import { querySchemaOf } from "./route-input";
import { servedResources } from "./routes";
import { paymentAnswer } from "./answers/payment";
import { problemAnswer } from "./answers/problem";
import { instant } from "./answers/values";

const WEBHOOK_SUMMARIES: Record<WebhookType, string> = {
  "account.status_changed": "The account's status changed, and with it perhaps who has access.",
  "subscription.updated": "The seats, cycle or period changed, or the subscription began or ended.",
  "seat.assigned": "A user was given a seat.",
  "seat.unassigned": "A user lost a seat.",
  "invoice.issued": "An invoice or a credit note was issued.",
  "invoice.paid": "An invoice was paid.",
  "invoice.payment_failed": "No payment method paid an invoice.",
  "credits.low": "The SMS balance reached its alert level, or zero.",
};

const json = (schema: JsonSchema): Content => ({ [JSON_TYPE]: { schema } });

function binary({ contentTypes }: FileAnswer): Content {
  const schema = { type: "string", format: "binary" };
  return Object.fromEntries(contentTypes.map((type) => [type, { schema }]));
}

function header(name: string, description: string, required = false): Parameter {
  return { name, in: "header", required, description, schema: { type: "string" } };
}

export function openApiDocument(): OpenApiDocument {
  const schemas = new SchemaCollector();
  const resources = servedResources();
  const paths: OpenApiDocument["paths"] = {};
  for (const { name, routes } of resources) {
    for (const route of routes)
      (paths[route.path] ??= {})[route.method.toLowerCase()] = describe(route, name, schemas);
  }
  return {
    openapi: "3.1.0",
    info: { title: "Perseat API", version, license: { name: "MIT", identifier: "MIT" } },
    servers: [{ url: settings().publicUrl + API_PREFIX }],
    security: [{ apiKey: [] }],
    tags: resources.map(({ name, description }) => ({ name, description })),
    paths,
    webhooks: describeWebhooks(schemas),
    components: {
      securitySchemes: { apiKey: { type: "http", scheme: "bearer" } },
      schemas: schemas.named,
    },
  };
}

function describe(route: Route, tag: string, schemas: SchemaCollector): Operation {
  const body = route.body && schemas.convert(route.body, "input");
  if (body && route.example) body.examples = [route.example];
  return {
    operationId: route.id,
    tags: [tag],
    summary: route.summary,
    description: route.description,
    parameters: describeParameters(route, schemas),
    requestBody: route.upload
      ? { required: true, content: binary(route.upload) }
      : body && { required: Boolean(body.required?.length), content: json(body) },
    ...describeAnswers(route, schemas),
  };
}

function describeParameters(route: Route, schemas: SchemaCollector): Parameter[] {
  const parameters = paramNames(route.path).map((name): Parameter => ({
    name,
    in: "path",
    required: true,
    schema: { type: "string" },
  }));
  const query = schemas.convert(querySchemaOf(route), "input");
  for (const [name, { description, ...schema }] of Object.entries(query.properties ?? {})) {
    const required = query.required?.includes(name) ?? false;
    parameters.push({ name, in: "query", required, description, schema });
  }
  if (route.accountOf || route.path.includes("{accountId}"))
    parameters.push(header(ACTING_USER_HEADER, "The administrator on whose behalf the key acts."));
  if (route.method !== "GET")
    parameters.push(header(IDEMPOTENCY_HEADER, "Makes the request safe to repeat for 7 days."));
  return parameters;
}

function describeAnswers(
  route: Route,
  schemas: SchemaCollector,
): Pick<Operation, "responses" | "x-preview"> {
  const output = (schema: z.ZodType): JsonSchema => schemas.convert(schema, "output");
  const problem = { [PROBLEM_CONTENT_TYPE]: { schema: output(problemAnswer) } };
  const responses: Operation["responses"] = {
    "4XX": { description: "Refused. `code` says why.", content: problem },
  };
  if (!(route.answer instanceof z.ZodType)) {
    const content = binary(route.answer);
    return { responses: { ...responses, 200: { description: "The file.", content } } };
  }

  const answer = output(route.answer);
  responses[route.creates ? 201 : 200] = { description: "Done.", content: json(answer) };
  if (route.pays) {
    const description = "The outcome is not known yet. It will be settled with no second request.";
    responses[202] = { description, content: json(output(paymentAnswer)) };
    responses[402] = { description: "Declined, or it needs the customer.", content: problem };
  }
  if (!route.preview) return { responses };

  const preview = output(route.preview.answer);
  responses[200] = route.creates
    ? { description: "A preview.", content: json(preview) }
    : { description: "Done, or a preview.", content: json({ anyOf: [answer, preview] }) };
  return { responses, "x-preview": { answer: preview, otherwise: answer } };
}

function describeWebhooks(schemas: SchemaCollector): OpenApiDocument["webhooks"] {
  const parameters = [
    header("webhook-id", "The same on every try of one delivery.", true),
    header("webhook-timestamp", "When this try was signed, in Unix seconds.", true),
    header("webhook-signature", "A Standard Webhooks `v1` signature.", true),
  ];
  const entries = WEBHOOK_TYPES.map((type) => {
    const data = WEBHOOK_DATA_SCHEMAS[type];
    const body = z.object({ type: z.literal(type), timestamp: instant, data });
    const post: Operation = {
      operationId: type,
      tags: [],
      summary: WEBHOOK_SUMMARIES[type],
      parameters,
      requestBody: { required: true, content: json(schemas.convert(body, "output")) },
      responses: { "2XX": { description: "Received. Any other answer is tried again." } },
    };
    return [type, { post }];
  });
  return Object.fromEntries(entries);
}
