import { and, eq } from "drizzle-orm";
import { z } from "zod";
import { webhookDeliveries, webhookEndpoints } from "../../../db/schema/outbox";
import { WEBHOOK_TYPES } from "../../domain/webhook-events";
import { notFound } from "../../domain/refusal";
import { db } from "../../platform/database";
import { replayWebhook } from "../../webhooks/deliver-webhook";
import {
  createEndpoint,
  createEndpointSchema,
  deleteEndpoint,
  getEndpoint,
  updateEndpoint,
  updateEndpointSchema,
} from "../../webhooks/endpoints";
import { once, onceOutsideTransaction } from "../once";
import { pageOf, pageQuery, selectPage } from "../paging";
import { type Resource, route } from "../route";
import { deletedAnswer, instant } from "../answers/values";

const endpointAnswer = z
  .object({
    id: z.string(),
    url: z.string(),
    secret: z.string().describe("Verifies the signatures."),
    enabled: z.boolean(),
    createdAt: instant,
  })
  .meta({ id: "WebhookEndpoint", description: "An address that receives every event." });

const deliveryStatus = z.enum(["pending", "delivered", "failed"]);

const deliveryAnswer = z
  .object({
    id: z.string().describe("Sent as `webhook-id`."),
    endpointId: z.string(),
    accountId: z.string(),
    type: z.enum(WEBHOOK_TYPES),
    body: z.string(),
    status: deliveryStatus,
    attempts: z.int(),
    lastError: z.string().nullable(),
    createdAt: instant,
  })
  .meta({ id: "WebhookDelivery", description: "One event on its way to one endpoint." });

export const webhookRoutes: Resource = {
  name: "Webhook endpoints",
  description: "Where Perseat tells your product what has changed.",
  routes: [
    route({
      id: "createWebhookEndpoint",
      method: "POST",
      path: "/webhook-endpoints",
      summary: "Add an endpoint",
      body: createEndpointSchema,
      example: { url: "https://app.vendor.example/webhooks/perseat" },
      answer: endpointAnswer,
      creates: true,
      handle: async ({ body, caller }) =>
        getEndpoint(await once(caller, async (tx) => (await createEndpoint(body, tx)).id)),
    }),
    route({
      id: "listWebhookEndpoints",
      method: "GET",
      path: "/webhook-endpoints",
      summary: "List endpoints",
      query: pageQuery,
      answer: pageOf(endpointAnswer),
      handle: ({ query }) => selectPage(webhookEndpoints, undefined, query),
    }),
    route({
      id: "updateWebhookEndpoint",
      method: "PATCH",
      path: "/webhook-endpoints/{endpointId}",
      summary: "Change an endpoint",
      description: "While it is not `enabled`, no events are kept for it.",
      body: updateEndpointSchema,
      example: { enabled: false },
      answer: endpointAnswer,
      handle: async ({ params, body, caller }) =>
        getEndpoint(
          await once(caller, async (tx) => (await updateEndpoint(params.endpointId, body, tx)).id),
        ),
    }),
    route({
      id: "deleteWebhookEndpoint",
      method: "DELETE",
      path: "/webhook-endpoints/{endpointId}",
      summary: "Delete an endpoint",
      answer: deletedAnswer,
      handle: async ({ params, caller }) => ({
        id: await once(caller, async (tx) => (await deleteEndpoint(params.endpointId, tx)).id),
      }),
    }),
    route({
      id: "listWebhookDeliveries",
      method: "GET",
      path: "/webhook-endpoints/{endpointId}/deliveries",
      summary: "List deliveries",
      query: pageQuery.extend({ status: deliveryStatus.optional() }),
      answer: pageOf(deliveryAnswer),
      async handle({ params, query }) {
        const { id } = await getEndpoint(params.endpointId);
        const { endpointId, status } = webhookDeliveries;
        return selectPage(
          webhookDeliveries,
          and(eq(endpointId, id), query.status && eq(status, query.status)),
          query,
        );
      },
    }),
    route({
      id: "replayWebhookDelivery",
      method: "POST",
      path: "/webhook-deliveries/{deliveryId}/replay",
      summary: "Replay a delivery",
      description:
        "Sends it once more, now, under the same `webhook-id`. `lastError` is null if it arrived.",
      answer: deliveryAnswer,
      async handle({ params: { deliveryId }, caller }) {
        await onceOutsideTransaction(caller, () => replayWebhook(deliveryId));
        const [delivery] = await db()
          .select()
          .from(webhookDeliveries)
          .where(eq(webhookDeliveries.id, deliveryId));
        if (!delivery) throw notFound("webhook delivery");
        return delivery;
      },
    }),
  ],
};
