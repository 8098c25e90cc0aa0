import { commentsFeature } from "./comments/feature.ts";
import { historyFeature } from "./history/feature.ts";
import type { Feature } from "./http/api.ts";
import { meetingsFeature } from "./meetings/feature.ts";
import { moderationFeature } from "./moderation/feature.ts";
import { peopleFeature } from "./people/feature.ts";
import { plansFeature } from "./plans/feature.ts";
import { proceedingsFeature } from "./proceedings/feature.ts";
import { regionsFeature } from "./regions/feature.ts";
import { revisionsFeature } from "./revisions/feature.ts";
import { versionsFeature } from "./versions/feature.ts";

export const features: Feature[] = [
  peopleFeature,
  regionsFeature,
  plansFeature,
  meetingsFeature,
  versionsFeature,
  revisionsFeature,
  historyFeature,
  commentsFeature,
  moderationFeature,
  proceedingsFeature,
];
