// Tells our own plan.csv, and a result or a plan in JSON, from an input.

const PLAN_CSV = /^"?name"?([,;\t])"?line"?\1"?position"?\1"?channel\b/;
/** How a result or a plan begins. Only such a file is worth parsing here. */
const LIKE_A_PLAN = /^\s*\{.*"(status|colouring|bottleneck)"\s*:/s;
const INSTANCE_FIELDS = ["instance", "intervals", "sets", "lines"];

export async function isOwnPlan(file: File): Promise<boolean> {
  try {
    const start = await file.slice(0, 1000).text();
    if (!LIKE_A_PLAN.test(start)) return PLAN_CSV.test(start);
    const fields = JSON.parse(await file.text());
    return "colouring" in fields && !INSTANCE_FIELDS.some((name) => name in fields);
  } catch {
    // The reader will say what is wrong with it.
    return false;
  }
}
