"use server";

import { z } from "zod";
import { createApiKey, createApiKeySchema, revokeApiKey } from "@/server/auth/api-keys";
import { idSchema } from "@/server/domain/text";
import { staffAction } from "@/server/web/actions";
import {
  createEndpoint,
  createEndpointSchema,
  deleteEndpoint,
  updateEndpoint,
} from "@/server/webhooks/endpoints";

export const createApiKeyAction = staffAction("createApiKey", createApiKeySchema, createApiKey);

export const revokeApiKeyAction = staffAction("revokeApiKey", idSchema, revokeApiKey);

export const createEndpointAction = staffAction(
  "createEndpoint",
  createEndpointSchema,
  async (input) => (await createEndpoint(input)).id,
);

export const switchEndpointAction = staffAction(
  "switchEndpoint",
  z.strictObject({ endpointId: idSchema, enabled: z.boolean() }),
  async ({ endpointId, enabled }) => {
    await updateEndpoint(endpointId, { enabled });
  },
);

export const deleteEndpointAction = staffAction(
  "deleteEndpoint",
  idSchema,
  async (endpointId) => {
    await deleteEndpoint(endpointId);
  },
  { refresh: false },
);
