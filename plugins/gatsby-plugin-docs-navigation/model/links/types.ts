import type { Place } from "../../base/problems";
import type { FileFacts } from "../../content/disk";
import type { Objection } from "../../content/publishing";
import type { Page } from "../pages/page";

/** Where a link is written. */
export interface Origin {
  /** The file's folder on disk, and its root's. */
  disk: string;
  root: string;
  /** The same folder in the merged tree. */
  folder: string;
  /** The page's own place in the merged tree. */
  key: string;
}

export type Target =
  /** A foreign page is in another model, and so can only be linked to. */
  | { type: "page"; page: Page; isForeign?: boolean }
  | { type: "draft"; file: string }
  /** A file to publish, or one that `static/` serves at `url` already. */
  | { type: "file"; path: string; url?: string }
  /** A file that is not for publishing. */
  | { type: "private"; path: string; objection: Objection }
  /** A URL that something else serves. Without `url`, the link stays as it is written. */
  | { type: "other"; url?: string };

export interface Link {
  /** Without the path prefix. For a link that leads nowhere, as it was written. */
  url: string;
  found: boolean;
  /** The page, when the link names a whole one. */
  page?: Page;
  /** The label of a foreign one. */
  label?: string;
  file?: FileFacts & { path: string };
}

export interface Request {
  target: string;
  from: Origin;
  place: Place;
  /** What the message calls it. */
  kind: "link" | "file" | "entry" | "menu URL";
  /** The page that holds it, for a link that is only an anchor. */
  page?: Page;
}
