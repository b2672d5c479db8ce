import { refName } from "../../server/api/json-schema";
import { bodyOf, listOperations, queryOf } from "../../server/api/openapi-document";

type Field = { kinds: Set<string>; required: boolean };

/** Every place in a schema, such as `200.data[].id`, with the types or values that it can hold. */
function flatten(document, schema, at: string, required = true, fields = new Map<string, Field>()) {
  if (!schema) return fields;
  const visit = (inner, path = at, isRequired = required) =>
    flatten(document, inner, path, isRequired, fields);
  if (schema.$ref) return visit(document.components.schemas[refName(schema)!]);

  const field = fields.get(at) ?? { kinds: new Set<string>(), required };
  fields.set(at, field);
  for (const kind of [schema.type ?? [], schema.enum?.map(JSON.stringify) ?? []].flat())
    field.kinds.add(kind);
  for (const member of schema.anyOf ?? schema.oneOf ?? []) visit(member);
  for (const [name, member] of Object.entries(schema.properties ?? {}))
    visit(member, `${at}.${name}`, schema.required?.includes(name) ?? false);
  visit(schema.items || schema.additionalProperties, `${at}[]`);
  return fields;
}

/** What was accepted must still be, and nothing more may be demanded. */
function inputFaults(before: Map<string, Field>, now: Map<string, Field>): string[] {
  const lost = [...before].flatMap(([at, { kinds }]) =>
    [...kinds]
      .filter((kind) => !now.get(at)?.kinds.has(kind))
      .map((kind) => `${at} no longer takes ${kind}`),
  );
  const demanded = [...now].filter(
    ([at, { required }]) =>
      required && !before.get(at)?.required && before.has(at.replace(/\.[^.]*$/, "")),
  );
  return [...lost, ...demanded.map(([at]) => `${at} is now required`)];
}

/** What was answered must still be, with no new type. New fields and enumerated values are fine. */
function answerFaults(before: Map<string, Field>, now: Map<string, Field>): string[] {
  return [...before].flatMap(([at, { kinds, required }]) => {
    const field = now.get(at);
    if (!field) return [`${at} is gone`];
    if (required && !field.required) return [`${at} may now be missing`];
    const newTypes = [...field.kinds].filter((kind) => !kinds.has(kind) && !kind.startsWith('"'));
    return newTypes.map((type) => `${at} may now be ${type}`);
  });
}

export function breakingChanges(released, current): string[] {
  const compare = (faults: typeof inputFaults, at: string, before, now) =>
    faults(flatten(released, before, at), flatten(current, now, at));
  const schemaOf = (response) => (Object.values(response?.content ?? {})[0] as any)?.schema;

  const routes = listOperations(released).flatMap((before) => {
    const now = current.paths[before.path]?.[before.method.toLowerCase()];
    if (now?.operationId !== before.operationId) return [`${before.operationId} is gone`];
    return [
      ...compare(inputFaults, "body", bodyOf(before), bodyOf(now)),
      ...compare(inputFaults, "query", queryOf(before), queryOf(now)),
      ...Object.entries(before.responses).flatMap(([status, response]) =>
        compare(answerFaults, status, schemaOf(response), schemaOf(now.responses[status])),
      ),
    ].map((fault) => `${before.operationId} ${fault}`);
  });
  const webhooks = Object.entries<any>(released.webhooks).flatMap(([type, { post }]) =>
    compare(answerFaults, type, bodyOf(post), bodyOf(current.webhooks[type]?.post ?? {})),
  );
  return [...routes, ...webhooks];
}
