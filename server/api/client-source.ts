import { type JsonSchema, typeText } from "./json-schema";
import {
  answerOf,
  bodyOf,
  listOperations,
  type OpenApiDocument,
  type PlacedOperation,
  queryOf,
  takesFile,
} from "./openapi-document";

const comment = (text: string): string => `\n/** ${text} */\n`;
const typeOf = (schema: JsonSchema): string => typeText(schema, comment);
const capitalized = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);

/** The text of client/generated.ts, before formatting. */
export function clientSource(document: OpenApiDocument): string {
  const operations = listOperations(document);
  const named = Object.entries(document.components.schemas)
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([name, schema]) => declareType(name, schema));
  const events = Object.values(document.webhooks).map(({ post }) => typeOf(bodyOf(post) ?? {}));
  return [
    "// Written by `npm run generate:client` from the OpenAPI document. Do not edit.",
    'import { type Paid, type RequestOptions, Transport } from "./transport";',
    ...named,
    `export type WebhookEvent = ${events.join(" | ")};`,
    ...operations.flatMap(inputTypes),
    `export class Perseat extends Transport {${operations.flatMap(methods).join("\n")}}`,
  ].join("\n\n");
}

function declareType(name: string, schema: JsonSchema): string {
  const about = schema.description ? comment(schema.description) : "";
  return `${about}export type ${name} = ${typeOf(schema)};`;
}

function inputsOf(operation: PlacedOperation) {
  return Object.entries({ body: bodyOf(operation), query: queryOf(operation) }).flatMap(
    ([name, schema]) =>
      schema
        ? [{ name, schema, type: capitalized(operation.operationId) + capitalized(name) }]
        : [],
  );
}

function inputTypes(operation: PlacedOperation): string[] {
  return inputsOf(operation).map(({ type, schema }) => declareType(type, schema));
}

function methods(operation: PlacedOperation): string[] {
  const { operationId, summary, method, responses, "x-preview": preview } = operation;
  const segments = operation.path.split("/").slice(1);
  const ids = segments.filter((segment) => segment.startsWith("{")).map((id) => id.slice(1, -1));
  const path = segments.map((segment) => /^\{(\w+)\}$/.exec(segment)?.[1] ?? `"${segment}"`);
  const inputs = inputsOf(operation);
  const signature = [
    ...ids.map((id) => `${id}: string`),
    ...(takesFile(operation) ? ["file: Blob"] : []),
    ...inputs.map(
      ({ name, type, schema }) => `${name}: ${type}${schema.required?.length ? "" : " = {}"}`,
    ),
    "options?: RequestOptions",
  ].join(", ");
  const call = [
    `method: "${method}"`,
    `path: [${path}]`,
    ...(takesFile(operation) ? ["file"] : []),
    ...inputs.map(({ name }) => name),
    "options",
  ];
  const write = (about: string, name: string, answer: string, via: string, members: string[]) =>
    `${comment(about)}${name}(${signature}): Promise<${answer}> { return this.${via}({ ${members} }); }`;

  const answer = answerOf(operation);
  if (!answer) return [write(summary, operationId, "Blob", "file", call)];
  const main = responses[202]
    ? write(summary, operationId, `Paid<${typeOf(answer)}>`, "paid", call)
    : write(summary, operationId, typeOf(answer), "json", call);
  if (!preview) return [main];
  const about = `The amounts of \`${operationId}\`, with nothing changed`;
  const previewCall = [...call, "query: { preview: true }"];
  return [
    main,
    write(about, `preview${capitalized(operationId)}`, typeOf(preview.answer), "json", previewCall),
  ];
}
