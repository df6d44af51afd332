export { app as default } from "./app.ts";
export { JobObject } from "./jobs/job-object.ts";
export { ResultObject } from "./store/result-object.ts";
