import type { ReactNode } from "react";
import { Heading } from "./heading";

export default function NotFound(): ReactNode {
  return (
    <Heading title="This link leads nowhere">Go back to the merchant and start again.</Heading>
  );
}
