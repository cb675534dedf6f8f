// Gatsby does not take every change of a node in order. One that comes while it makes the pages is stored, but gets no
// page. One that waits while a browser asks for a page may be dropped, or applied after a later one.
import type { NodePluginArgs } from "gatsby";
import { utimesSync } from "node:fs";
import { messageOf } from "../../base/problems";
import type { NodeWriter } from "../nodes/node-writer";
import type { Session } from "../session";

/** Longer than Gatsby gathers changes, so that it has mostly dealt with them. */
const QUIET_MS = 1000;
const LONGEST_MS = 60_000;
/** For one change of the content. A site that lacks gatsby-plugin-mdx would go round for ever. */
const MOST_ROUNDS = 10;

/** Once Gatsby is quiet, checks that its pages were made from the latest content, and if not has it go round again. */
export class CatchUp {
  private timer?: NodeJS.Timeout;
  private rounds = 0;
  private isMakingPages = false;
  /** What Gatsby had when it last began to make pages. */
  private seen?: string;

  constructor(
    private readonly gatsby: NodePluginArgs,
    private readonly session: Session,
    private readonly nodes: NodeWriter,
  ) {}

  contentChanged(): void {
    this.rounds = 0;
    this.checkSoon();
  }

  pagesBegin(): void {
    clearTimeout(this.timer);
    this.isMakingPages = true;
    this.rounds++;
    this.seen = this.state();
  }

  pagesEnded(): void {
    this.isMakingPages = false;
    this.checkSoon();
  }

  private mdxFiles = () => this.gatsby.getNodesByType("Mdx").map(({ internal }) => internal.contentFilePath);

  private state = () => [this.nodes.writes, ...this.mdxFiles()].join();

  private checkSoon(wait = QUIET_MS): void {
    clearTimeout(this.timer);
    if (this.isMakingPages || this.rounds > MOST_ROUNDS) return;
    this.timer = setTimeout(() => {
      try {
        // A long compilation keeps Gatsby from answering, so only its rounds count, and not the asking.
        if (this.askAgain()) this.checkSoon(Math.min(wait * 2, LONGEST_MS));
      } catch (error) {
        this.gatsby.reporter.error(`The pages could not be brought up to date: ${messageOf(error)}`);
      }
    }, wait);
  }

  /** The generated MDX files that have no node. */
  private unread(): string[] {
    const { setup, loaded } = this.session;
    const read = new Set(this.mdxFiles());
    return [...loaded.modules.keys()]
      .map((path) => `${setup.site}/${path}`)
      .filter((path) => path.endsWith(".mdx") && !read.has(path));
  }

  /** Returns whether there was anything to ask for. */
  private askAgain(): boolean {
    const unread = this.unread();
    for (const path of unread) utimesSync(path, new Date(), new Date());
    const isBehind = this.seen !== this.state() || !this.nodes.isStored();
    if (isBehind) this.nodes.writeAgain();
    return isBehind || unread.length > 0;
  }
}
