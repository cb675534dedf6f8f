import type { Editions } from "gatsby-plugin-docs-navigation";

// The translations and labels are model-translated.
export default {
  languages: [
    "en",
    {
      tag: "fr",
      labels: {
        "Writing pages": "Écrire des pages",
        "Running the site": "Faire tourner le site",
        editions: "Langues et versions",
        Reference: "Référence",
        "Get started": "Démarrer",
        Help: "Aide",
      },
    },
    { tag: "ar", labels: { Reference: "المرجع", "Get started": "ابدأ", Help: "المساعدة" } },
  ],
  versions: [{ name: "Latest" }, { name: "Example", roots: ["content/versions/example"] }],
} satisfies Editions;
