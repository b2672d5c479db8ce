import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { API_PREFIX } from "@/server/api/route";
import { LIMITS } from "@/server/domain/limits";
import { CodeSample } from "./code-sample";
import { ERROR_CODES } from "./error-codes";
import { Prose } from "./prose";
import { Section } from "./section";

const CONVENTIONS = {
  Keys: "Send `Authorization: Bearer KEY`. A key reaches every account. To act as one of an account's administrators, put their id in `Perseat-Acting-User`; otherwise a purchase is the oldest administrator's.",
  Values:
    "Bodies are JSON of up to 1 MB. Amounts are integers in the currency's smallest unit, and instants are ISO 8601 in UTC. An unknown field or parameter is refused.",
  Lists: `A list is \`{data, nextCursor}\`, newest first, with up to ${LIMITS.pageRows} rows. Pass \`nextCursor\` as \`?cursor=\` until it is null.`,
  Retries:
    "Every write takes an `Idempotency-Key`, which is kept for 7 days. The same request again is not carried out twice, and answers with how the first one stands now.",
  Previews:
    "Where a route lists a preview, `?preview=true` gives the amounts and changes nothing. Send that `total` back as `expectedTotal`, and nothing is charged if it has changed.",
  Payments:
    "A 202 means that the provider's answer is not in yet. Perseat finds it out and finishes the purchase by itself. A 402 `authentication_required` carries a `payment`: send the administrator to its `actionUrl`.",
};

export function Conventions({ baseUrl }: { baseUrl: string }): ReactNode {
  return (
    <>
      <header className="grid items-start gap-x-12 gap-y-6 xl:grid-cols-2">
        <div>
          <h1 className="text-3xl font-semibold tracking-tight">API reference</h1>
          <p className="text-muted-foreground mt-3 text-base">
            Your product asks Perseat who may use what, reports usage, and can do whatever an
            administrator does on screen. This page is drawn from the{" "}
            <a href={`${API_PREFIX}/openapi.json`} className="link underline">
              OpenAPI 3.1 document
            </a>
            , as is the typed client in <code>perseat/client</code>.
          </p>
        </div>
        <CodeSample
          title="For the samples on this page"
          code={`API=${baseUrl}\nPERSEAT_API_KEY=your-key`}
        />
      </header>
      <Section id="conventions" title="Conventions" description="These hold for every route.">
        <dl className="grid gap-4 md:grid-cols-2 xl:grid-cols-3">
          {Object.entries(CONVENTIONS).map(([name, text]) => (
            <div key={name} className="rounded-xl border p-4">
              <dt className="font-semibold">{name}</dt>
              <dd className="text-muted-foreground mt-1">
                <Prose text={text} />
              </dd>
            </div>
          ))}
        </dl>
      </Section>
      <Section
        id="errors"
        title="Errors"
        description="An error is an RFC 9457 problem document. Branch on its `code`, and show its `detail`."
      >
        <dl className="divide-y border-y">
          {ERROR_CODES.map(({ code, status, meaning }) => (
            <div key={code} id={code} className="target:bg-primary-soft gap-4 py-2 sm:flex">
              <dt className="flex shrink-0 items-baseline gap-2.5 sm:w-72">
                <Badge>{status}</Badge>
                <code className="text-[13px] font-semibold">{code}</code>
              </dt>
              <dd className="text-muted-foreground">
                <Prose text={meaning} />
              </dd>
            </div>
          ))}
        </dl>
      </Section>
    </>
  );
}
