import type { ReactNode } from "react";
import { ColumnGuide } from "@/components/staff/import/column-guide";
import { ImportForm } from "@/components/staff/import/import-form";
import { PageHeader } from "@/components/ui/page-header";
import { requireStaff } from "@/server/web/pages";

export const metadata = { title: "Import" };

export default async function ImportPage(): Promise<ReactNode> {
  await requireStaff();
  return (
    <>
      <PageHeader
        title="Import subscribers"
        description="Bring over existing subscriptions with their billing dates and stored methods. All rows are imported or none, and no one is charged or emailed."
      />
      <div className="space-y-5">
        <ImportForm />
        <ColumnGuide />
      </div>
    </>
  );
}
