// A pipe adapter for the edition ema-2020, for Node 20 or later, with no dependencies.
//
//   marginspec certify --adapter "node conformance/examples/javascript/adapter.mjs"
//
// To certify your own system, keep this file and point QUESTIONS at your own functions. The other
// files implement the annex; a comment that begins "Reading" marks each choice between meanings.

import { createInterface } from "node:readline";

import { dispute } from "./dispute.mjs";
import { transferDeadline, valuationDuties } from "./duties.mjs";
import { marginCall } from "./exposure.mjs";
import { interest } from "./interest.mjs";
import { checkTransfer, ineligibility, marginReturn, substitution } from "./margin.mjs";
import { Refusal, need } from "./refusal.mjs";

const EDITION = "ema-2020";

const QUESTIONS = new Map([
  ["margin_call", marginCall],
  ["transfer_deadline", transferDeadline],
  ["interest", interest],
  ["valuation_duties", valuationDuties],
  ["check_transfer", checkTransfer],
  ["ineligibility", ineligibility],
  ["substitution", substitution],
  ["margin_return", marginReturn],
  ["dispute", dispute],
]);

const DESCRIPTION = {
  name: "JavaScript example",
  version: "1.0.0",
  protocol: 1,
  editions: [EDITION],
  questions: [...QUESTIONS.keys()],
};

const failure = (code, message, data) => ({ error: { code, message, data } });

function answer({ method, params }) {
  if (method === "describe") return { result: DESCRIPTION };
  if (!QUESTIONS.has(method)) return failure(-32601, `${method} is not answered`);
  try {
    const edition = need(params?.agreement?.edition, "agreement.edition");
    if (edition !== EDITION) return failure(-32601, `${edition} is not implemented`);
    need(params.agreement.base_currency, "agreement.base_currency");
    return { result: QUESTIONS.get(method)(params) };
  } catch (error) {
    if (error instanceof Refusal) return failure(1, error.message, { reason: error.reason });
    // Standard output carries replies only, so the trace goes to standard error.
    console.error(error);
    return failure(-32603, error.message);
  }
}

function reply(line) {
  let request;
  try {
    request = JSON.parse(line);
  } catch (error) {
    return { id: null, ...failure(-32700, error.message) };
  }
  if (typeof request?.method !== "string") {
    return { id: request?.id ?? null, ...failure(-32600, "the request has no method") };
  }
  return { id: request.id ?? null, ...answer(request) };
}

for await (const line of createInterface({ input: process.stdin })) {
  if (line.trim()) console.log(JSON.stringify({ jsonrpc: "2.0", ...reply(line) }));
}
