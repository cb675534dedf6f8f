// One spec, with all that its pages share.
import type { Fields } from "../base/values";
import type { MakerInput } from "../types";
import type { ApiPhrase } from "../words";
import { Catalogue } from "./catalogue";
import { bounded, Examples, writtenExamples } from "./requests/examples";
import { isBinary, isJson, isXml, payloadOf } from "./requests/payloads";
import { schemesOf } from "./spec/operations";
import { Shapes, type Way } from "./spec/shapes";
import type { Spec } from "./spec/spec";
import type { Media } from "./spec/types";

export interface Payload {
  name?: string;
  text: string;
  language: string;
}

export class Api {
  readonly catalogue: Catalogue;
  readonly shapes: Shapes;
  readonly examples: Examples;
  readonly schemes: Map<string, Fields>;

  constructor(
    readonly spec: Spec,
    private readonly words: MakerInput["words"],
  ) {
    this.catalogue = new Catalogue(spec);
    this.shapes = new Shapes(spec, this.catalogue.listed);
    this.examples = new Examples(this.shapes);
    this.schemes = schemesOf(spec);
  }

  say = (phrase: ApiPhrase | "Version"): string => this.words[phrase] ?? phrase;

  /** The spec's examples of a body, or else one that fits its schema. */
  payloadsOf({ type, schema, examples }: Omit<Media, "encoding">, way?: Way): Payload[] {
    const shape = this.shapes.of(schema);
    const isData = isJson(type) || isXml(type);
    const canBeMade =
      schema !== undefined &&
      !isBinary(shape) &&
      (isData || writtenExamples(shape).length > 0 || (way === "request" && type.startsWith("text/")));
    const all =
      examples.length > 0 || !canBeMade ? examples : [{ name: undefined, value: this.examples.of(shape, way) }];
    const top = (shape.core && this.catalogue.listed.get(shape.core)) ?? "root";
    return all.map(({ name, value }) => ({
      name,
      text: payloadOf(bounded(value), type, shape, top, this.shapes),
      language: isXml(type) ? "xml" : isJson(type) || typeof value === "object" ? "json" : "text",
    }));
  }
}
