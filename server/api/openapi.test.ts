import { readFile } from "node:fs/promises";
import Ajv from "ajv/dist/2020";
import { format, resolveConfig } from "prettier";
import { describe, expect, it } from "vitest";
import released from "../../test/fixtures/releases/0.1.0/openapi.json";
import { breakingChanges } from "../../test/support/breaking-changes";
import { clientSource } from "./client-source";
import { openApiDocument } from "./openapi";
import { answerOf, bodyOf, listOperations } from "./openapi-document";
import { servedRoutes } from "./routes";

const document = openApiDocument();
const operations = listOperations(document);

describe("the OpenAPI document", () => {
  it("has every route, each under its own id", () => {
    expect(new Set(operations.map(({ operationId }) => operationId)).size).toBe(
      servedRoutes().length,
    );
  });

  it("holds valid schemas whose references resolve", () => {
    const ajv = new Ajv({ strict: false, validateFormats: false });
    const schemas = operations.flatMap((operation) => [bodyOf(operation), answerOf(operation)]);
    const all = { anyOf: schemas.filter(Boolean), components: document.components };
    expect(ajv.compile(all)("not an object")).toBe(false);
  });

  it("shows an example that is accepted wherever a body is needed", () => {
    const faulty = servedRoutes().filter(
      ({ body, example = {} }) => body?.safeParse(example).error,
    );
    expect(faulty.map(({ id }) => id)).toEqual([]);
  });

  it("is what the client was generated from (npm run generate:client)", async () => {
    const filepath = "client/generated.ts";
    const options = { ...(await resolveConfig(filepath)), filepath };
    expect(await readFile(filepath, "utf8")).toBe(await format(clientSource(document), options));
  });
});

describe("a host app written against release 0.1.0", () => {
  it("still works", () => {
    expect(breakingChanges(released, document)).toEqual([]);
  });

  it("would be broken by a lost route, a lost or nullable field, or a new required one", () => {
    const changed = structuredClone(released) as any;
    delete changed.paths["/catalog"];
    delete changed.components.schemas.Catalog;
    delete changed.components.schemas.WebhookDelivery.properties.attempts;
    changed.components.schemas.Entitlements.properties.access.type = ["boolean", "null"];
    changed.paths["/accounts"].post.requestBody.content["application/json"].schema.required.push(
      "externalId",
    );

    expect(breakingChanges(released, changed)).toEqual([
      "createAccount body.externalId is now required",
      "getEntitlements 200.access may now be null",
      "getCatalog is gone",
      "listWebhookDeliveries 200.data[].attempts is gone",
      "replayWebhookDelivery 200.attempts is gone",
    ]);
  });
});
