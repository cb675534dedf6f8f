// Gatsby does not take every change of a node in order. One that comes while it makes the pages is stored, but gets no
// page. One that waits while a browser asks for a page may be dropped, or applied after a later one.
import type { NodePluginArgs } from "gatsby";
import { utimesSync } from "node:fs";
import { messageOf } from "../../base/problems";
import type { NodeWriter } from "../nodes/node-writer";
import type { Session } from "../session";

/** Longer than Gatsby gathers changes, so that it has mostly dealt with them. */
const QUIET_MS = 1000;
/** A site that lacks gatsby-plugin-mdx would never catch up. */
const MOST_TRIES = 5;

/** Once Gatsby is quiet, checks that its pages were made from the latest content, and if not has it go round again. */
export class CatchUp {
  private timer?: NodeJS.Timeout;
  private tries = 0;
  private isMakingPages = false;
  /** What Gatsby had when it last began to make pages. */
  private seen?: string;

  constructor(
    private readonly gatsby: NodePluginArgs,
    private readonly session: Session,
    private readonly nodes: NodeWriter,
  ) {}

  contentChanged(): void {
    this.tries = 0;
    this.checkSoon();
  }

  pagesBegin(): void {
    clearTimeout(this.timer);
    this.isMakingPages = true;
    this.seen = this.state();
  }

  pagesEnded(): void {
    this.isMakingPages = false;
    this.checkSoon();
  }

  private mdxFiles = () => this.gatsby.getNodesByType("Mdx").map(({ internal }) => internal.contentFilePath);

  private state = () => [this.nodes.writes, ...this.mdxFiles()].join();

  private checkSoon(): void {
    clearTimeout(this.timer);
    if (this.isMakingPages || this.tries >= MOST_TRIES) return;
    this.timer = setTimeout(() => {
      try {
        this.check();
      } catch (error) {
        this.gatsby.reporter.error(`The pages could not be brought up to date: ${messageOf(error)}`);
      }
    }, QUIET_MS);
  }

  /** The generated MDX files that have no node. */
  private unread(): string[] {
    const { setup, loaded } = this.session;
    const read = new Set(this.mdxFiles());
    return [...loaded.modules.keys()]
      .map((path) => `${setup.site}/${path}`)
      .filter((path) => path.endsWith(".mdx") && !read.has(path));
  }

  private check(): void {
    const unread = this.unread();
    for (const path of unread) utimesSync(path, new Date(), new Date());
    const isBehind = this.seen !== this.state() || !this.nodes.isStored();
    if (isBehind) this.nodes.writeAgain();
    if (!isBehind && unread.length === 0) return;
    this.tries++;
    this.checkSoon();
  }
}
