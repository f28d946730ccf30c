import assert from 'node:assert/strict';
import type { BackendName } from '@normkit/core';
import { expectNone } from '../support/check.js';
import type { SmokeReport } from './suite.js';

/** Throws unless every case passed on exactly these `backends`, the first being the default. */
export function judge(report: SmokeReport, backends: readonly BackendName[]): string {
  expectNone(report.failures);
  assert.deepEqual(report.backends, backends);
  assert.equal(report.initial, backends[0]);
  return `${report.casesRun} cases on ${backends.join(', ')}`;
}
