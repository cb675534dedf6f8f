// An API as its pages need it, whichever version of OpenAPI describes it. A schema stays as it is written.
import type { Fields } from "../../base/values";
import type { Text } from "./spec";

export interface Example {
  name?: string;
  value: unknown;
}

export interface Media {
  type: string;
  schema: unknown;
  examples: Example[];
  /** How each field of a form is written. */
  encoding: Fields;
}

export interface Parameter {
  name: string;
  in: string;
  isRequired: boolean;
  isDeprecated: boolean;
  description?: Text;
  schema: unknown;
  examples: Example[];
  style?: string;
  explode?: boolean;
  allowReserved?: boolean;
}

export interface Body {
  description?: Text;
  isRequired: boolean;
  media: Media[];
}

export interface Response {
  status: string;
  description?: Text;
  headers: Parameter[];
  media: Media[];
  /** The operations that take its values. */
  links: { name: string; id?: string; description?: Text }[];
}

export interface Server {
  /** As written, and with the default of each variable. */
  template: string;
  url: string;
  description?: Text;
  variables: [name: string, variable: Fields][];
}

/** Schemes by name that are all needed, each with its scopes. */
export type Requirement = [scheme: string, scopes: string[]][];

export interface Operation {
  fields: Fields;
  /** In capitals. */
  method: string;
  /** The name of a webhook, or the address of a callback. */
  path: string;
  id?: string;
  isWebhook: boolean;
  summary?: Text;
  descriptions: Text[];
  tags: string[];
  servers: Server[];
  security: Requirement[];
  parameters: Parameter[];
  body?: Body;
  responses: Response[];
  callbacks: [name: string, operation: Operation][];
}
