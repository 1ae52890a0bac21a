import { Command, InvalidArgumentError, Option } from 'commander';
import { ENCODINGS } from '@puckroom/roster';
import { readRosterFile, type RosterFlags } from '../classes/roster-file';

export const rosterCommand = new Command('roster')
  .description('print the students of a class list as JSON: [{ "name": "Given Family" }]')
  .argument('<file>', 'a CSV, TSV, xlsx or text file')
  .option('--sheet <sheet>', "a workbook's sheet, by name or by number from 1")
  .option('--header-row <row>', 'the row that the students come after, or 0 for none', wholeNumber)
  .option('--column <column>', 'the whole or given names, by header, letter or number from 1')
  .option('--family-column <column>', 'the family names, if --column has only given names')
  .addOption(
    new Option('--order <order>', 'which part of a name the file puts first').choices([
      'given-first',
      'family-first',
    ]),
  )
  .addOption(new Option('--encoding <encoding>', 'of a text file').choices(Object.keys(ENCODINGS)))
  .action(async (file: string, flags: RosterFlags) => {
    const { names, notes } = await readRosterFile(file, flags);
    for (const note of notes) console.error(note);
    console.log(
      JSON.stringify(
        names.map((name) => ({ name })),
        null,
        2,
      ),
    );
  });

function wholeNumber(text: string): number {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError('It must be a whole number.');
  return Number(text);
}
