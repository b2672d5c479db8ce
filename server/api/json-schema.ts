import { z } from "zod";

export type JsonSchema = {
  $ref?: string;
  type?: string | string[];
  format?: string;
  description?: string;
  examples?: unknown[];
  enum?: unknown[];
  const?: unknown;
  anyOf?: JsonSchema[];
  oneOf?: JsonSchema[];
  items?: JsonSchema;
  properties?: Record<string, JsonSchema>;
  required?: string[];
  additionalProperties?: JsonSchema | boolean;
};

const REF_PREFIX = "#/components/schemas/";

export function refName({ $ref }: JsonSchema): string | undefined {
  return $ref?.slice(REF_PREFIX.length);
}

/** Converts Zod schemas, and gathers those that have an `id` under `named`. */
export class SchemaCollector {
  readonly named: Record<string, JsonSchema> = {};

  convert(schema: z.ZodType, io: "input" | "output"): JsonSchema {
    const converted = z.toJSONSchema(schema, {
      io,
      unrepresentable: "any",
      override({ jsonSchema }) {
        if (jsonSchema.minimum === Number.MIN_SAFE_INTEGER) delete jsonSchema.minimum;
        if (jsonSchema.maximum === Number.MAX_SAFE_INTEGER) delete jsonSchema.maximum;
        if (jsonSchema.format) delete jsonSchema.pattern;
        // Later versions may add to an answer, so a client must not refuse what it does not know.
        if (io === "output" && jsonSchema.additionalProperties === false)
          delete jsonSchema.additionalProperties;
      },
    });
    const text = JSON.stringify({ ...converted, $schema: undefined });
    const { $defs, ...root } = JSON.parse(text.replaceAll('"#/$defs/', `"${REF_PREFIX}`));
    Object.assign(this.named, $defs);
    return root;
  }
}

/** The schema as a TypeScript type. The client's generator and the reference page both use it. */
export function typeText(schema: JsonSchema, comment = (_text: string): string => ""): string {
  const of = (member: JsonSchema): string => typeText(member, comment);
  const union = schema.anyOf ?? schema.oneOf;
  if (schema.$ref) return refName(schema) ?? "unknown";
  if (union) return union.map(of).join(" | ");
  if (Array.isArray(schema.type))
    return schema.type.map((type) => of({ ...schema, type })).join(" | ");
  if (schema.type === "null") return "null";
  if (schema.const !== undefined) return JSON.stringify(schema.const);
  if (schema.enum) return schema.enum.map((value) => JSON.stringify(value)).join(" | ");
  if (schema.type === "array") return `(${of(schema.items ?? {})})[]`;
  if (schema.type === "integer") return "number";
  if (schema.type !== "object") return schema.type ?? "unknown";
  if (typeof schema.additionalProperties === "object" && !schema.properties)
    return `Record<string, ${of(schema.additionalProperties)}>`;

  const members = Object.entries(schema.properties ?? {}).map(([name, member]) => {
    const key = `${JSON.stringify(name)}${schema.required?.includes(name) ? "" : "?"}`;
    return `${member.description ? comment(member.description) : ""}${key}: ${of(member)};`;
  });
  return members.length > 0 ? `{ ${members.join(" ")} }` : "Record<string, never>";
}
