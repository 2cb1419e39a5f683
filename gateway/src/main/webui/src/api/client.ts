import { t } from "@/i18n/language";
import { fieldRefusal, refusalText } from "@/i18n/refusals";
import { noteExpiry, storedToken } from "@/session/token";
import { roles } from "./generated/tables";
import type { Answer, Body, Route, Schemas, Target } from "./routes";

export class Refusal extends Error {
  readonly status: number;
  readonly code: string;
  readonly errors: { field: string; message: string }[];
  /** The record that tells more, as a refused import has its report. */
  readonly recordId?: string;

  constructor(problem: Pick<Schemas["Problem"], "status" | "code" | "detail" | "errors"> & { id?: string }) {
    super(refusalText(problem.code, problem.detail));
    this.status = problem.status;
    this.code = problem.code;
    const errors = problem.errors ?? [];
    this.errors =
      errors.length === 1
        ? errors.map(({ field, message }) => ({ field, message: fieldRefusal(problem.code, message) }))
        : errors;
    this.recordId = problem.id;
  }

  /** As the API would refuse one field, in its words. */
  static at(field: string, message: string): Refusal {
    return new Refusal({ status: 422, code: "invalid_request", detail: message, errors: [{ field, message }] });
  }
}

export type Call<R extends Route> = Target<R> & {
  body?: Body<R>;
  /** The whole body, for a route that takes a file. */
  file?: Blob;
  /** The Idempotency-Key. */
  key?: string;
  signal?: AbortSignal;
};

interface AnyCall {
  path?: Record<string, string | number>;
  query?: Record<string, string | number | boolean | string[] | undefined>;
  body?: unknown;
  file?: Blob;
  key?: string;
  signal?: AbortSignal;
}

function unreachable(status: number): Refusal {
  const detail = t(
    "Abone is not answering. Check your connection and try again.",
    "Abone yanıt vermiyor. Bağlantınızı kontrol edip yeniden deneyin.",
  );
  return new Refusal({ status, code: "unreachable", detail });
}

function urlOf(template: string, { path = {}, query = {} }: AnyCall): string {
  const given = Object.entries(query).filter(([, value]) => value !== undefined && value !== "");
  const search = new URLSearchParams(
    given.flatMap(([name, value]) => [value].flat().map((each) => [name, String(each)])),
  ).toString();
  return (
    template.replace(/\{(\w+)}/g, (_, name: string) => encodeURIComponent(path[name] ?? "")) + (search && "?" + search)
  );
}

/** Gives the answer if it is a success, and throws a Refusal if not. */
export async function send<R extends Route>(route: R, call: Call<R>): Promise<Response> {
  const given = call as AnyCall;
  const [method = "GET", template = ""] = route.split(" ");
  const token = roles[route].length > 0 ? storedToken() : null;
  const headers = new Headers();
  if (token) headers.set("Authorization", `Bearer ${token}`);
  if (given.key && method === "POST") headers.set("Idempotency-Key", given.key);
  if (given.body) headers.set("Content-Type", "application/json");
  const body = given.file ?? (given.body ? JSON.stringify(given.body) : undefined);

  const response = await fetch(urlOf(template, given), { method, headers, body, signal: given.signal }).catch(() => {
    throw unreachable(503);
  });
  if (response.ok) return response;
  if (!response.headers.get("Content-Type")?.includes("problem+json")) throw unreachable(response.status);
  const refusal = new Refusal((await response.json()) as Schemas["Problem"]);
  if (refusal.status === 401 && roles[route].length > 0 && refusal.code !== "wrong_credentials") noteExpiry(token);
  throw refusal;
}

export async function api<R extends Route>(route: R, call: Call<R>): Promise<Answer<R>> {
  const response = await send(route, call);
  return (response.status === 204 ? undefined : await response.json()) as Answer<R>;
}

/** Not randomUUID, which a page served over plain HTTP lacks. */
export function newKey(): string {
  return Array.from(crypto.getRandomValues(new Uint32Array(4)), (part) => part.toString(36)).join("-");
}
