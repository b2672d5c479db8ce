import { bodyOf, JSON_TYPE, type PlacedOperation, takesFile } from "@/server/api/openapi-document";
import { toSnakeCase } from "drizzle-orm/casing";

export function curlSample(operation: PlacedOperation): string {
  const { method, parameters } = operation;
  const path = operation.path.replace(/\{(\w+)\}/g, (_, id) => `$${toSnakeCase(id).toUpperCase()}`);
  const query = parameters
    .filter((parameter) => parameter.in === "query" && parameter.required)
    .map(({ name, schema }) => `${name}=${schema.enum?.[0] ?? name.toUpperCase()}`);
  const url = "$API" + path + (query.length > 0 ? `?${query.join("&")}` : "");
  const lines = [
    `curl ${method === "GET" ? "" : `-X ${method} `}"${url}"`,
    '-H "Authorization: Bearer $PERSEAT_API_KEY"',
  ];
  const [example] = bodyOf(operation)?.examples ?? [];
  if (example) {
    const json = JSON.stringify(example, null, 2).replaceAll("\n", "\n  ");
    lines.push(`-H "Content-Type: ${JSON_TYPE}"`, `-d '${json}'`);
  }
  if (takesFile(operation)) lines.push('--data-binary "@$FILE"');
  return lines.join(" \\\n  ");
}
