import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import type { JsonSchema } from "@/server/api/json-schema";
import { answerOf, bodyOf, type PlacedOperation, queryOf } from "@/server/api/openapi-document";
import { CodeSample } from "./code-sample";
import { curlSample } from "./curl-sample";
import { Fields, TypeName } from "./fields";
import { Entry } from "./section";

const METHOD_COLORS: Record<string, string> = { GET: "text-sky-300", DELETE: "text-rose-300" };

type Props = { operation: PlacedOperation };

export function OperationEntry({ operation }: Props): ReactNode {
  const { operationId, summary, description, method, path } = operation;
  const inputs = (
    <>
      <Inputs title="Query" schema={queryOf(operation)} />
      <Inputs title="Body" schema={bodyOf(operation)} />
    </>
  );
  const route = (
    <>
      <span className={METHOD_COLORS[method] ?? "text-emerald-300"}>{method}</span> {path}
    </>
  );
  return (
    <Entry id={operationId} title={summary} description={description} lead={inputs}>
      <CodeSample title={route} code={curlSample(operation)} />
      <Answers operation={operation} />
    </Entry>
  );
}

function Inputs({ title, schema }: { title: string; schema?: JsonSchema }): ReactNode {
  if (!schema) return null;
  return (
    <div className="pt-2">
      <h4 className="border-b pb-2 font-semibold">{title}</h4>
      <Fields schema={schema} marksRequired />
    </div>
  );
}

function Answers({ operation }: Props): ReactNode {
  const { operationId, responses, "x-preview": preview } = operation;
  const answer = answerOf(operation);
  return (
    <div className="bg-background space-y-2 rounded-xl border p-4">
      <Answer status={responses[201] ? "201" : "200"}>
        {answer ? <TypeName schema={answer} /> : "A file"}
      </Answer>
      {answer?.properties && <Fields schema={answer} />}
      {preview && (
        <Answer status="200">
          <TypeName schema={preview.answer} /> with <code>?preview=true</code>
        </Answer>
      )}
      {["202", "402"].map(
        (status) =>
          responses[status] && (
            <Answer key={status} status={status}>
              {responses[status].description}
            </Answer>
          ),
      )}
      <p className="text-muted-foreground border-t pt-2.5 text-xs">
        In the client: <code className="text-foreground">perseat.{operationId}()</code>
      </p>
    </div>
  );
}

function Answer({ status, children }: { status: string; children: ReactNode }): ReactNode {
  return (
    <p className="flex items-baseline gap-2.5">
      <Badge tone={status === "402" ? "danger" : status === "202" ? "warning" : "success"}>
        {status}
      </Badge>
      <span>{children}</span>
    </p>
  );
}
