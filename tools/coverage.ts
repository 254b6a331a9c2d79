/** After `deno task test --coverage`, prints the line coverage of lib/, and fails if it is too low. */
const LEAST_PERCENT = 95;

const records = Deno.readTextFileSync("coverage/lcov.info").split("end_of_record");
const inLibrary = records.filter((record) => record.includes(`SF:${Deno.realPathSync("lib")}`));
const total = (field: RegExp): number => inLibrary.reduce((sum, record) => sum + Number(field.exec(record)![1]), 0);
const percent = 100 * total(/^LH:(\d+)/m) / total(/^LF:(\d+)/m);
console.log(`Tests cover ${percent.toFixed(1)}% of the lines of lib/, and must cover ${LEAST_PERCENT}%.`);
Deno.exit(percent >= LEAST_PERCENT ? 0 : 1);
