import { Paperclip } from "lucide-react";
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import type { MailboxEmail } from "@/server/sandbox/mailbox";

type EmailViewerProps = { email: MailboxEmail; attachmentUrl: string | null };

export function EmailViewer({ email, attachmentUrl }: EmailViewerProps): ReactNode {
  const [attachment] = email.attachments;
  return (
    <Card className="divide-y overflow-hidden">
      {attachment && attachmentUrl && (
        <div className="px-5 py-3">
          <Button asChild variant="outline" size="sm">
            <a href={attachmentUrl} download>
              <Paperclip aria-hidden />
              {attachment.filename}
            </a>
          </Button>
        </div>
      )}
      {/* As in a mail program: no scripts, no access to this page, and links open in a new tab. */}
      <iframe
        title="The email"
        sandbox="allow-popups allow-popups-to-escape-sandbox"
        srcDoc={email.html.replace("</head>", '<base target="_blank"></head>')}
        className="block h-[46rem] w-full bg-white"
      />
      <details className="px-5 py-3">
        <summary className="cursor-pointer font-medium">Plain-text version</summary>
        <pre className="text-muted-foreground mt-3 font-mono text-xs wrap-anywhere whitespace-pre-wrap">
          {email.text}
        </pre>
      </details>
    </Card>
  );
}
