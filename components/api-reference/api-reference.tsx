import type { ReactNode } from "react";
import { bodyOf, listOperations, type OpenApiDocument } from "@/server/api/openapi-document";
import { Contents, type ContentsGroup } from "./contents";
import { Conventions } from "./conventions";
import { Fields } from "./fields";
import { OperationEntry } from "./operation-entry";
import { Entry, Section } from "./section";

const anchorOf = (name: string): string => name.toLowerCase().replaceAll(" ", "-");

export function ApiReference({ document }: { document: OpenApiDocument }): ReactNode {
  const baseUrl = document.servers[0]?.url ?? "";
  const operations = listOperations(document);
  const resources = document.tags.map((tag) => ({
    ...tag,
    id: anchorOf(tag.name),
    operations: operations.filter(({ tags }) => tags.includes(tag.name)),
  }));
  const groups: ContentsGroup[] = [
    { id: "conventions", name: "Conventions" },
    { id: "errors", name: "Errors" },
    ...resources,
    { id: "events", name: "Webhook events" },
    { id: "objects", name: "Objects" },
  ];

  return (
    <div className="bg-card flex-1 lg:grid lg:grid-cols-[17rem_minmax(0,1fr)]">
      <Contents groups={groups} />
      <main className="mx-auto w-full max-w-6xl px-4 pt-8 pb-24 sm:px-10 lg:pt-12">
        <Conventions baseUrl={baseUrl} />
        {resources.map(({ id, name, description, operations }) => (
          <Section key={id} id={id} title={name} description={description}>
            {operations.map((operation) => (
              <OperationEntry key={operation.operationId} operation={operation} />
            ))}
          </Section>
        ))}
        <Section
          id="events"
          title="Webhook events"
          description="Each is a POST of `{type, timestamp, data}`, signed as Standard Webhooks prescribes. It arrives at least once, in no fixed order, and is tried for three days. The fields below are those of `data`."
        >
          {Object.entries(document.webhooks).map(([type, { post }]) => (
            <Entry key={type} id={type} title={<code>{type}</code>} description={post.summary}>
              <Fields schema={bodyOf(post)?.properties?.data ?? {}} />
            </Entry>
          ))}
        </Section>
        <Section id="objects" title="Objects" description="Later versions may add fields.">
          {Object.entries(document.components.schemas).map(([name, schema]) => (
            <Entry key={name} id={name} title={name} description={schema.description}>
              <Fields schema={schema} />
            </Entry>
          ))}
        </Section>
      </main>
    </div>
  );
}
