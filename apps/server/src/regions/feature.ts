import type { Feature } from "../http/api.ts";

export const regionsFeature: Feature = () => {};
