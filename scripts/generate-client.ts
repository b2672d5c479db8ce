import { writeFile } from "node:fs/promises";
import { format, resolveConfig } from "prettier";
import { clientSource } from "../server/api/client-source";
import { openApiDocument } from "../server/api/openapi";

// The sandbox's document has every route.
process.env.PERSEAT_MODE = "sandbox";

const filepath = "client/generated.ts";
const options = { ...(await resolveConfig(filepath)), filepath };
await writeFile(filepath, await format(clientSource(openApiDocument()), options));
