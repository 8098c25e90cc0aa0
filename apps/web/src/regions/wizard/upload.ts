import { type Answer, ApiError, urlOf } from "../../api/call.ts";

export type Upload = Answer<"POST /api/uploads">;

/** Sends one file. `fetch` cannot tell how much has gone. */
export function upload(file: File, signal: AbortSignal, onProgress: (bytes: number) => void): Promise<Upload> {
  return new Promise((resolve, reject) => {
    const request = new XMLHttpRequest();
    request.open("POST", urlOf("POST /api/uploads", { query: { name: file.name } }));
    request.responseType = "json";
    request.upload.onprogress = ({ loaded }) => onProgress(loaded);
    request.onload = () =>
      request.status < 300 ? resolve(request.response) : reject(new ApiError(request.status, request.response ?? {}));
    request.onerror = () => reject(new ApiError(0, {}));
    request.onabort = () => reject(signal.reason);
    signal.addEventListener("abort", () => request.abort());
    request.send(file);
  });
}
