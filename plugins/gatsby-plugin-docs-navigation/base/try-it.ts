// What the build gives to the form that sends a request.
import type { Endpoint } from "./http";

/** The form gets them in its page's language, so that no other page carries them. */
export const TRY_IT_PHRASES = [
  "Try it",
  "Send",
  "Server",
  "Authorization",
  "No authorization",
  "Username",
  "Password",
  "Path parameters",
  "Query parameters",
  "Headers",
  "Request body",
  "Response",
  "required",
  "A browser cannot send cookies from this form.",
  "The server answered with a redirect. It was not followed, so your credentials went nowhere else.",
  "The browser got no answer that it may read. The server may be out of reach, or may not allow requests from {origin} (CORS).",
] as const;

export type TryItWords = Record<(typeof TRY_IT_PHRASES)[number], string>;

export interface TryItProps {
  endpoint: Endpoint;
  words: TryItWords;
}
