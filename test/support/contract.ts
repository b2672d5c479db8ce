import { readFileSync } from "node:fs";
import path from "node:path";
import Ajv from "ajv";
import { describe, it } from "vitest";
import type { Transport } from "../../server/gateways/gateway";

const specsDir = process.env.PROVIDER_SPECS_DIR;

/** A suite that needs the providers' schemas, which are not part of this repository. */
export function describeContract(name: string, suite: () => void) {
  if (specsDir) return describe(name, suite);
  it(name, ({ skip }) => skip("Set PROVIDER_SPECS_DIR to a folder of the providers' schemas."));
}

export function readSpec(file: string) {
  return JSON.parse(readFileSync(path.join(specsDir!, file), "utf8"));
}

/**
 * Answers with what is wrong with a value, going by the schema at a pointer into `spec` such as
 * "#/components/schemas/order". `coerceTypes` suits form bodies, where everything is a string.
 */
export function schemaChecker(spec: object, { coerceTypes = false } = {}) {
  const ajv = new Ajv({
    coerceTypes,
    allErrors: true,
    strict: false,
    validateSchema: false,
    validateFormats: false,
    unicodeRegExp: false,
    inlineRefs: false,
    code: { optimize: false },
  }).addSchema(spec, "spec");

  return (pointer: string, value: unknown): string[] => {
    const validate = ajv.getSchema(`spec${pointer}`);
    if (!validate) return [`${pointer} is not in the spec`];
    if (validate(value)) return [];
    return validate.errors!.map(
      (error) => `${pointer}${error.instancePath} ${error.message} ${JSON.stringify(error.params)}`,
    );
  };
}

/** The OpenAPI path template, such as "/v1/refunds/{refund}", that serves a request. */
export function findPath(spec: { paths: Record<string, object> }, method: string, url: URL) {
  return Object.keys(spec.paths).find(
    (template) =>
      method.toLowerCase() in spec.paths[template]! &&
      new RegExp(`^${template.replace(/\{[^}]+\}/g, "[^/]+")}$`).test(url.pathname),
  );
}

export type Exchange = {
  method: string;
  url: URL;
  headers: Headers;
  requestBody: string;
  status: number;
  responseBody: string;
};

/** A transport that notes everything that passes through it. */
export function recordExchanges(inner: Transport) {
  const exchanges: Exchange[] = [];
  const transport: Transport = async (request) => {
    const requestBody = await request.clone().text();
    const response = await inner(request);
    exchanges.push({
      method: request.method,
      url: new URL(request.url),
      headers: request.headers,
      requestBody,
      status: response.status,
      responseBody: await response.clone().text(),
    });
    return response;
  };
  return { transport, exchanges };
}
