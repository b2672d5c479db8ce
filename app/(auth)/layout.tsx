export { PlainShell as default } from "@/components/shell/plain-shell";
