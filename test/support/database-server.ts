import type { TestProject } from "vitest/node";
import { openScratchServer } from "./scratch-server";

declare module "vitest" {
  export interface ProvidedContext {
    databaseServerUrl: string;
    databaseTemplate: string;
  }
}

export default async function setUp(project: TestProject) {
  const { url, template, release } = await openScratchServer();
  project.provide("databaseServerUrl", url);
  project.provide("databaseTemplate", template);
  return release;
}
