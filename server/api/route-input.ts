import { z } from "zod";
import type { Route } from "./route";

const NOTHING = z.strictObject({});

const previewShape = {
  preview: z
    .enum(["true", "false"])
    .optional()
    .describe("`true` answers with the amounts, and changes nothing."),
};

const expectedTotalShape = {
  expectedTotal: z
    .string()
    .regex(/^-?\d{1,15}$/, "Give a whole number, in the currency's smallest unit.")
    .transform(Number)
    .optional()
    .describe("The same as `expectedTotal` in the body."),
};

const queries = new WeakMap<Route, z.ZodObject>();

/** The route's own parameters, and those that come with a preview. */
export function querySchemaOf(route: Route): z.ZodObject {
  let schema = queries.get(route);
  if (!schema) {
    schema = route.query ?? NOTHING;
    if (route.preview) schema = schema.extend(previewShape);
    if (route.body instanceof z.ZodObject && "expectedTotal" in route.body.shape)
      schema = schema.extend(expectedTotalShape);
    queries.set(route, schema);
  }
  return schema;
}

export function bodySchemaOf(route: Route): z.ZodType {
  return route.body ?? NOTHING;
}
