import type { Dcl } from '@host/interpreter/dcl';
import { parseCase } from '@host/session/cases/format';
import { runCase } from '@host/session/cases/run';
import { Breakpoints } from '@host/session/debugger/breakpoints';
import { Debugger } from '@host/session/debugger/debugger';
import { explainLine } from '@host/session/debugger/explain-line';
import { evaluate } from '@host/session/debugger/shadow';
import { Moment } from '@host/session/history/moment';
import { describePast } from '@host/session/history/past-view';
import { Recorder } from '@host/session/history/recorder';
import { expect, test } from 'vitest';
import { allCases } from '../support/cases';

const WATCHES = ['$STATUS', 'nosuch', 'F$VERIFY(1)', 'F$SEARCH("*.*")', 'F$SETPRV("ALL")', '1 +'];
/** In a long loop, later stops are only stepped through. */
const STOPS_INSPECTED = 300;

/** Stops at every command and every failure, looks at all that a user could, and steps on. */
function stepThrough(dcl: Dcl, faults: unknown[]) {
  const breakpoints = new Breakpoints();
  breakpoints.set({ files: [], watchpoints: [{ kind: 'symbol', name: 'X' }], failures: 'warnings' });
  const recorder = new Recorder(dcl);
  let stops = 0;
  const inspect = () => {
    for (const watch of WATCHES) evaluate(dcl, watch);
    explainLine(stepper);
    const previous = { moment: Math.max(0, recorder.log.present - 1) };
    if (recorder.log.present > 0) explainLine(stepper, previous);
    if (recorder.log.present > 0) describePast(new Moment(recorder, { ...previous, after: true }), undefined);
  };
  const stepper: Debugger = new Debugger(recorder, breakpoints, {
    held() {
      try {
        if (stops++ < STOPS_INSPECTED) inspect();
      } catch (fault) {
        faults.push(fault);
      }
      stepper.go('into');
    },
  });
  const started = stepper.runStarted.bind(stepper);
  stepper.runStarted = () => (stepper.go('into'), started());
}

test.each(allCases())(
  '$name gives the same screen when it is recorded and stepped',
  ({ text }) => {
    const parsed = parseCase(text);
    const faults: unknown[] = [];
    const stepped = runCase(parsed, { prepare: (dcl) => stepThrough(dcl, faults) });
    expect(faults).toEqual([]);
    expect(stepped.screen).toEqual(runCase(parsed).screen);
  },
  30_000,
);

test('the cases really are stepped', () => {
  let recorder: Recorder | undefined;
  const files = new Map([['A.COM', ['$ x = 1', '$ y = 2']]]);
  const pauses: unknown[] = [];
  runCase({ files, typed: ['@A'], screen: [] } as never, {
    prepare(dcl) {
      stepThrough(dcl, []);
      recorder = dcl.observer as Recorder;
      const entered = recorder.levelEntered.bind(recorder);
      recorder.levelEntered = (level) => (level.kind === 'pause' && pauses.push(level), entered(level));
    },
  });
  expect([pauses.length, recorder?.log.present]).toEqual([2, 3]);
});
