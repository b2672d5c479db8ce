export const TONE_STYLES = {
  neutral: "border-border bg-muted text-muted-foreground",
  primary: "border-link/20 bg-primary-soft text-link",
  info: "border-info/20 bg-info-soft text-info",
  success: "border-success/20 bg-success-soft text-success",
  warning: "border-warning/25 bg-warning-soft text-warning",
  danger: "border-destructive/20 bg-destructive-soft text-destructive",
} as const;

export type Tone = keyof typeof TONE_STYLES;
