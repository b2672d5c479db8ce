import type { JsonSchema } from "./json-schema";

// The parts of OpenAPI that Perseat writes, and what the reference page and the client read of them.

export type Content = Record<string, { schema: JsonSchema }>;

export type Parameter = {
  name: string;
  in: "path" | "query" | "header";
  required: boolean;
  description?: string;
  schema: JsonSchema;
};

export type Operation = {
  operationId: string;
  tags: string[];
  summary: string;
  description?: string;
  parameters: Parameter[];
  requestBody?: { required: boolean; content: Content };
  responses: Record<string, { description: string; content?: Content }>;
  /** The answer under `?preview=true`, and the one without: `responses` cannot tell them apart. */
  "x-preview"?: { answer: JsonSchema; otherwise: JsonSchema };
};

export type OpenApiDocument = {
  openapi: string;
  info: object;
  servers: { url: string }[];
  security: object[];
  tags: { name: string; description: string }[];
  paths: Record<string, Record<string, Operation>>;
  webhooks: Record<string, { post: Operation }>;
  components: { securitySchemes: object; schemas: Record<string, JsonSchema> };
};

export const JSON_TYPE = "application/json";

export type PlacedOperation = Operation & { method: string; path: string };

export function listOperations({ paths }: OpenApiDocument): PlacedOperation[] {
  return Object.entries(paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, operation]) => ({
      ...operation,
      method: method.toUpperCase(),
      path,
    })),
  );
}

/** What a request that succeeds answers with. Undefined for a file. */
export function answerOf({ responses, "x-preview": preview }: Operation): JsonSchema | undefined {
  return preview?.otherwise ?? (responses[201] ?? responses[200])?.content?.[JSON_TYPE]?.schema;
}

export function bodyOf({ requestBody }: Operation): JsonSchema | undefined {
  return requestBody?.content[JSON_TYPE]?.schema;
}

/** The route's own query parameters as one object, without those that come with a preview. */
export function queryOf({ parameters }: Operation): JsonSchema | undefined {
  const own = parameters.filter(
    (parameter) => parameter.in === "query" && !/^(preview|expectedTotal)$/.test(parameter.name),
  );
  if (own.length === 0) return undefined;
  return {
    type: "object",
    properties: Object.fromEntries(
      own.map(({ name, schema, description }) => [name, { ...schema, description }]),
    ),
    required: own.filter(({ required }) => required).map(({ name }) => name),
  };
}

export function takesFile(operation: Operation): boolean {
  return operation.requestBody !== undefined && !bodyOf(operation);
}
