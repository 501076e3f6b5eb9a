/** A short run that leaves nothing new behind: about 160 commands, with symbols, a logical name and a file. */
export const WORK = [
  '$ runs == runs + 1',
  "$ DEFINE/NOLOG LATEST 'runs'",
  '$ i = 0',
  '$ again: word\'i\' = F$FAO("!8XL", runs * i)',
  '$ i = i + 1',
  '$ IF i .LT. 50 THEN GOTO again',
  '$ OPEN/WRITE out RESULT.TXT',
  '$ WRITE out word49',
  '$ CLOSE out',
  '$ PURGE RESULT.TXT',
  '$ WRITE SYS$OUTPUT "Run ", runs, " done"',
].join('\n');
