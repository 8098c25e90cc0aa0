import type { FunctionComponent } from "react";

export interface PageRoute {
  /** Such as "/plans/$id". */
  path: string;
  load(): Promise<FunctionComponent>;
}
