// How long a squiggle takes to follow a key in a long procedure: `npm run bench:window`.
import { Author } from '../e2e/support/editing';
import { expect, test } from '../e2e/support/fixture';
import { report } from './stopwatch';

const LINES = 7500;
const PART = `$! Copies the files that match, and counts them.
$ part_#: SUBROUTINE
$   count_# = 0
$   OPEN/WRITE/ERROR=failed log SYS$SCRATCH:PART_#.LOG
$   again:
$     file = F$SEARCH(F$PARSE(P1, "*.*;0"), #)
$     IF file .EQS. "" THEN GOTO finished
$     IF F$FILE_ATTRIBUTES(file, "EOF") .GT. 0
$     THEN
$       COPY/LOG 'file' -
          'P2'
$       count_# = count_# + 1
$     ENDIF
$     GOTO again
$   finished:
$     WRITE log "Copied ''count_#' files at ''F$TIME()'"
$     CLOSE log
$   failed:
$ ENDSUBROUTINE
$ CALL part_# *.TXT SYS$SCRATCH:
`;

test('diagnostics', async ({ workbench }) => {
  const parts = Array.from({ length: LINES / 20 }, (_, index) => PART.replaceAll('#', String(index + 1)));
  await workbench.start('--scratch', '--import', workbench.folder('files', { 'LONG.COM': parts.join('') }));
  const { page } = workbench;
  const author = new Author(workbench);
  await author.open('LONG.COM');
  await author.goTo(LINES / 2 + 2, 28);
  await expect(page.locator('.squiggly-error')).toHaveCount(0);

  const times: number[] = [];
  for (let key = 0; key <= 20; key++) {
    await page.waitForTimeout(700);
    // From the key to the frame that shows the squiggle, or that shows the Problems tab without its count.
    const measured = page.evaluate(
      async (isFaulty) => {
        const { timeStamp } = await new Promise<Event>((pressed) =>
          addEventListener('keydown', pressed, { once: true, capture: true }),
        );
        const shown = () => document.querySelector(isFaulty ? '.squiggly-error, .squiggly-warning' : '.problem-count');
        while ((shown() !== null) !== isFaulty) {
          if (performance.now() - timeStamp > 5000) throw new Error('The findings did not change.');
          await new Promise(requestAnimationFrame);
        }
        return performance.now() - timeStamp;
      },
      key % 2 === 0,
    );
    await page.evaluate(() => {});
    await author.press(key % 2 === 0 ? '#' : 'Backspace');
    times.push(await measured);
  }
  console.log(`The first key, while the file is still being coloured: ${Math.round(times[0])} ms`);
  report(`Key to diagnostics in ${LINES} lines`, times.slice(1));
});
