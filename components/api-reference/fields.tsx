import type { ReactNode } from "react";
import { type JsonSchema, refName, typeText } from "@/server/api/json-schema";
import { Prose } from "./prose";

const membersOf = (schema: JsonSchema): JsonSchema[] | undefined => schema.anyOf ?? schema.oneOf;

/** A short name for a type, in which each named object is a link. */
export function TypeName({ schema }: { schema: JsonSchema }): ReactNode {
  const name = refName(schema);
  const members = membersOf(schema);
  const values = typeof schema.additionalProperties === "object" && schema.additionalProperties;
  const element = schema.items ?? values;
  if (name) {
    return (
      <a href={`#${name}`} className="link underline">
        {name}
      </a>
    );
  }
  if (members?.every((member) => member.properties)) return "one of these objects";
  if (members) {
    return members.map((member, index) => (
      <span key={index}>
        {index > 0 && " or "}
        <TypeName schema={member} />
      </span>
    ));
  }
  if (element) {
    return (
      <>
        {schema.items ? "list" : "map"} of <TypeName schema={element} />
      </>
    );
  }
  if (schema.enum || schema.const !== undefined) return typeText(schema);
  return schema.format ?? [schema.type ?? "any"].flat().join(" or ");
}

/** The objects inside a type that have no name to link to. */
function unnamedObjects(schema: JsonSchema): JsonSchema[] {
  if (schema.properties) return [schema];
  const inner = membersOf(schema) ?? [schema.items ?? schema.additionalProperties];
  return inner.flatMap((member) => (typeof member === "object" ? unnamedObjects(member) : []));
}

type Props = { schema: JsonSchema; marksRequired?: boolean };

export function Fields({ schema, marksRequired = false }: Props): ReactNode {
  return (
    <ul className="divide-y">
      {Object.entries(schema.properties ?? {}).map(([name, field]) => (
        <li key={name} className="space-y-1 py-2.5">
          <p className="flex flex-wrap items-baseline gap-x-2">
            <code className="text-[13px] font-semibold">{name}</code>
            <span className="text-muted-foreground text-xs">
              <TypeName schema={field} />
            </span>
            {marksRequired && schema.required?.includes(name) && (
              <span className="text-warning text-xs font-medium">Required</span>
            )}
          </p>
          {field.description && (
            <p className="text-muted-foreground">
              <Prose text={field.description} />
            </p>
          )}
          {unnamedObjects(field).map((object, index) => (
            <div key={index} className="mt-2 rounded-lg border px-3">
              <Fields schema={object} marksRequired={marksRequired} />
            </div>
          ))}
        </li>
      ))}
    </ul>
  );
}
