import type { Site } from "../site.ts";

export function addAssetRoutes({ app, bundles }: Site): void {
  for (const [name, bundle] of Object.entries(bundles)) {
    app.get(`/assets/${name}/:file{.+}`, async (context) => {
      const asset = await bundle.file(context.req.param("file"));
      // A module that another origin's page imports is fetched under CORS.
      context.header("Access-Control-Allow-Origin", "*");
      return asset?.respond(context) ?? context.notFound();
    });
  }
}
