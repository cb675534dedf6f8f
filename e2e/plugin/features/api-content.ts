import { front } from "../support/fixture";

const text = { type: "string" };
const input = (place, name, schema, rest) => ({ name, in: place, schema, ...rest });
const body = (type, schema) => ({ content: { [type]: { schema } } });
const PARCEL = { $ref: "#/components/schemas/Parcel" };

export const API = {
  "index.md": front("title: HTTP\nopenapi: ./spec.json", "Start with [sending](#sendParcel)."),
  "sendParcel.mdx": "A parcel weighs {1 + 1} kg.",
  "spec.json": JSON.stringify({
    openapi: "3.1.0",
    servers: [{ url: "https://api.example.com/v1" }],
    security: [{ key: [] }],
    paths: {
      "/parcels/{id}": {
        put: {
          operationId: "sendParcel",
          description: "Use <your-name> or { id }. <b onclick=alert(1)></b>",
          parameters: [
            input("path", "id", text, { required: true }),
            input("query", "tags", { type: "array", items: text }),
            input("query", "unused", text),
            input("header", "X-Note", text),
          ],
          requestBody: body("application/json", PARCEL),
          responses: { 200: body("application/json", PARCEL), 404: body("text/plain", { example: "None" }) },
        },
      },
      "/parcels/form": {
        post: {
          operationId: "weigh",
          security: [{ user: [] }],
          requestBody: {
            content: {
              "application/x-www-form-urlencoded": { schema: { properties: { note: text } } },
              "multipart/form-data": { schema: { properties: { note: text, photo: { ...text, format: "binary" } } } },
              "image/png": {},
            },
          },
        },
      },
    },
    components: {
      securitySchemes: {
        key: { type: "apiKey", in: "header", name: "X-Key" },
        user: { type: "http", scheme: "basic" },
      },
      schemas: {
        Parcel: { properties: { to: { properties: { street: { ...text, description: "An okapi lives here" } } } } },
      },
    },
  }),
};
