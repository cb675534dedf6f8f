// GitBook's blocks for an API: those that a spec filled, and those that were written by hand.
import { decodePath, isExternal, splitUrl } from "gatsby-plugin-docs-navigation/tools";
import { posix } from "node:path";
import { joinUrl } from "../../old/pages";
import type { Repository } from "../../old/repository";
import { kebabCase } from "../../old/slugs";
import { Specs, type Spec } from "../../old/specs";
import type { OldPage, OldReference } from "../../old/types";
import type { Conversion } from "../../text/conversion";
import { block, indent } from "../../text/edits";
import { inMarkedCode } from "../../text/parse";
import { argumentsOf, type Handlers, type Tag } from "../../text/tags";
import { badge, card, fence, literal, paragraphs } from "../../text/write";

/** The newer block names its spec only in the link inside it. */
const OPERATION = /\{% *(?:swagger|openapi(?:-operation)?) (?<rest>(?:(?!%\})[^]){0,2000}?)%\}(?<inner>\s*\[.*)?/g;
const TARGET = /^\s*\[.*?\]\((?:<(?<spaced>[^>]*)>|(?<plain>[^\s)]*))/;

/** Each spec that a block shows becomes a reference, and the block a card for its operation there. */
export class Operations {
  readonly references: OldReference[] = [];
  private readonly specs: Specs;
  private readonly places = new Map<Spec, OldReference>();

  constructor(
    pages: OldPage[],
    private readonly folder: string,
    config: string,
    private readonly repository: Repository,
  ) {
    this.specs = new Specs(repository.top, () => false, repository);
    const urls = new Set(pages.flatMap(({ url = "", aliases }) => [url, ...aliases].map((each) => each.split("/")[1])));
    for (const page of pages.filter(({ isDraft, isUnused }) => !isDraft && !isUnused)) {
      const blocks = [...page.body.matchAll(OPERATION)];
      const isInCode = blocks.length > 0 ? inMarkedCode(page.body) : undefined;
      for (const { groups } of blocks.filter(({ index }) => !isInCode!(index))) {
        const { spec, listed } = this.find(argumentsOf(groups!.rest!), groups!.inner ?? "", page) ?? {};
        if (!spec || !listed) continue;
        if (!this.places.has(spec)) {
          let path = kebabCase(spec.title) || "api";
          while (urls.has(path)) path += "-reference";
          urls.add(path);
          const source = posix.relative(posix.dirname(config), spec.file);
          this.references.push({ source, path, url: joinUrl(path, "/"), shown: [] });
          this.places.set(spec, this.references.at(-1)!);
        }
        this.places.get(spec)!.shown!.push(listed.path);
      }
    }
  }

  private find({ src, path, method = "" }: Tag["args"], inner: string, page: OldPage) {
    const { spaced, plain } = TARGET.exec(inner)?.groups ?? {};
    const source = src ?? spaced ?? plain;
    if (!source) return undefined;
    const written = decodePath(splitUrl(source).path);
    const file = this.repository.find(
      isExternal(source)
        ? `${this.folder}/.gitbook/assets/${posix.basename(written)}`
        : posix.join(posix.dirname(page.file), written),
    );
    const spec = this.specs.named(file ? posix.relative(this.repository.top, file) : source);
    const isIt = ({ operation }: Spec["operations"][number]) =>
      operation.path === path && operation.method === method.toUpperCase();
    return { spec, listed: spec?.operations.find(isIt) };
  }

  handlers(conversion: Conversion): Handlers {
    const request = ({ method = "", baseUrl = "", path = "" }: Tag["args"]) =>
      `${method.toUpperCase()} ${baseUrl}${path}`;
    const item = (head: (string | false | undefined)[], text: string) =>
      block(`- ${indent(paragraphs(head.filter(Boolean).join(" "), text), "  ")}`);
    const strong = (text = "") => text.trim() && `**${literal(text.trim())}**`;

    const operation: Handlers[string] = ({ args, raw, inner, opening }) => {
      const found = this.find(args, raw, conversion.page);
      if (!found) return block(paragraphs(strong(args.summary), fence("http", request(args)), inner()));
      const place = found.spec && this.places.get(found.spec);
      if (found.listed && place?.shown!.includes(found.listed.path))
        return conversion.did(
          "operations",
          block(card(found.listed.title, `${place.url}${found.listed.path}/`, literal(request(args)))),
        );
      const left = conversion.leave(
        "shortcode",
        opening,
        "save its spec under that name in the old repository, and import again",
      );
      return block(paragraphs(left, fence("http", request(args)), inner()));
    };
    return {
      swagger: operation,
      openapi: operation,
      "openapi-operation": operation,
      "swagger-description": ({ inner }) => block(inner()),
      "swagger-parameter": ({ args, inner }) =>
        item(
          [
            strong(args.name),
            args.type && `_${literal(args.type)}_`,
            args.in && badge(args.in),
            args.required === "true" && badge("required"),
          ],
          inner(),
        ),
      "swagger-response": ({ args, inner }) => item([strong(args.status), literal(args.description ?? "")], inner()),
    };
  }
}
