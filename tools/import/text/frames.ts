import { inLiteral } from "./parse";

const SANDBOX = /(?<=<iframe\b[^<>]{0,2000}\ssandbox=")[^"]*/g;
/** CodeSandbox's snippet for embedding has long had it. It allows nothing, and browsers log an error for it. */
const NO_FLAG = / ?allow-autoplay\b/;

export function withSoundFrames(text: string): string {
  if (!NO_FLAG.test(text)) return text;
  const isLiteral = inLiteral(text);
  return text.replace(SANDBOX, (flags, at: number) => (isLiteral(at) ? flags : flags.replace(NO_FLAG, "")));
}
