// For the tests of a reference: a spec goes in, and the rows of its pages come out.
import { front, site } from "../testing";

export const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
export const json = (schema, rest) => ({ content: { "application/json": { schema, ...rest } } });

const textOf = (node) =>
  typeof node === "string"
    ? node
    : (node[1]?.dangerouslySetInnerHTML?.["__html"].replace(/<[^>]*>/g, "") ?? node.slice(2).map(textOf).join(""));
const unescaped = (text) =>
  text.replaceAll("&quot;", '"').replaceAll("&lt;", "<").replaceAll("&gt;", ">").replaceAll("&amp;", "&");
const elements = (nodes) =>
  nodes.flatMap((node) => (typeof node === "string" ? [] : [node, ...elements(node.slice(2))]));

/** A site whose folder `api` is the reference of `spec`: its text, or its keys. */
export async function reference(spec, files = {}, options = {}) {
  const text = typeof spec === "string" ? spec : { ...(!spec.swagger && { openapi: "3.1.0" }), ...spec };
  const name = typeof spec === "string" ? "spec.yaml" : "spec.json";
  const built = await site(
    { "api/index.md": front(`title: API\nopenapi: ./${name}`), [`api/${name}`]: text, ...files },
    options,
  );
  const nodes = (path) => JSON.parse(built.model.bodies.jsonOf(built.page(`/api/${path}/`.replace("//", "/"))));
  const all = (path) => elements(nodes(path));
  const blocks = (path, language) =>
    all(path).flatMap((node) =>
      node[0] === "pre" && node[1]["data-language"] === language ? unescaped(textOf(node)) : [],
    );
  return {
    ...built,
    nodes,
    blocks,
    paths: built.urls.flatMap((url) => (url.startsWith("/api/") && url.slice(5, -1)) || []),
    text: (path) => nodes(path).map(textOf).join(" "),
    /** Each row's own lines, by its anchor. */
    rows: (path) =>
      Object.fromEntries(
        all(path).flatMap(([tag, props, ...inner]) =>
          tag === "li" && props?.id
            ? [
                [
                  props.id,
                  inner
                    .filter(([own]) => own === "p")
                    .map(textOf)
                    .join(" / "),
                ],
              ]
            : [],
        ),
      ),
    endpoint: (path) => all(path).find(([tag]) => tag === "DocsTryIt")?.[1].endpoint,
    examples: (path) => blocks(path, "json").map((each) => JSON.parse(each)),
  };
}

/** One operation, at `a`, that takes and answers with a schema. */
export const withSchema = async (schema, schemas = {}) => {
  const post = { operationId: "a", requestBody: json(schema), responses: { 200: json(schema) } };
  const built = await reference({ paths: { "/a": { post } }, components: { schemas } });
  const body = Object.entries(built.rows("a")).filter(([id]) => id.startsWith("body."));
  return {
    ...built,
    body: Object.fromEntries(body.map(([id, text]) => [id.slice("body.".length), text])),
    sent: JSON.parse(built.endpoint("a").bodies[0].text),
    answered: built.examples("a")[0],
  };
};
